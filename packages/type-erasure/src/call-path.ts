import { combinations } from '@polykind/contract/kit'
import type { Call, CallPath, Plan, Price, Signature } from '@polykind/contract/kit'
import type { Handles, RawHandle } from './representation.ts'
import { CASES_PER_SWITCH, openers, pairOpeners, switches, type Table } from './templates.ts'

/** Up to this many combinations are put in one table at once. */
const MAX_TABULATED = 4096

/** The path of an operation that is cold or very large: a table for each dispatched argument, filled as kinds are met. */
function lookUpByIndex(plan: Plan<Handles>, count: number, prefix: Signature): Call {
  const { families, miss } = plan
  const at = prefix.length
  const { kinds, representation } = families[at]!
  const { brand } = representation
  const table: (Call | undefined)[] = kinds.map(() => undefined)

  function opening(call: Call): Call {
    if (count === 1) return (a) => call((a as RawHandle)['~data'])
    if (count === 2 && at === 1) return (a, b) => call((a as RawHandle)['~data'], (b as RawHandle)['~data'])
    return (...args) => {
      for (let each = 0; each <= at; each++) args[each] = (args[each] as RawHandle)['~data']
      return call(...args)
    }
  }
  function learn(index: number): Call {
    if (!kinds[index]) return miss
    const known = [...prefix, kinds[index]]
    if (families[at + 1]) return (table[index] = lookUpByIndex(plan, count, known))
    const target = plan.target(known)
    return (table[index] = target ? opening(target.call) : miss)
  }
  function entryFor(handle: unknown): Call {
    if ((handle as RawHandle | undefined)?.brand !== brand) return miss
    const index = (handle as RawHandle)['~index']
    return (index >= 0 && table[index]) || learn(index)
  }
  return count === 1 ? (handle) => entryFor(handle)(handle) : (...args) => entryFor(args[at])(...args)
}

/** A switch over a small table, in which the engine can inline the handlers. Its gaps are never reached. */
function switchOver(table: Table, count: number, miss: Call): Call | false {
  const copy = table.length <= CASES_PER_SWITCH && (switches(count).take() as ((...cases: Call[]) => Call) | undefined)
  return !!copy && copy(...Array.from({ length: CASES_PER_SWITCH }, (_, index) => table[index] ?? miss))
}

/** A call branches on the index in each handle. It never looks at the object inside. */
export const callPath: CallPath<Handles> = (plan, count) => {
  const { families, isHot, miss } = plan
  if (!isHot || combinations(plan) > MAX_TABULATED) return lookUpByIndex(plan, count, [])
  const [first, second] = families
  const table = first!.kinds.flatMap((kind) =>
    second ? second.kinds.map((other) => plan.target([kind, other])?.call) : plan.target([kind])?.call,
  )
  const constants = [miss, table, switchOver(table, count, miss), first!.representation.brand] as const
  const path = second
    ? pairOpeners(count - 2).best()(...constants, second.representation.brand, second.kinds.length)
    : openers(count - 1).best()(...constants)
  return path as Call
}

/** How many calls now earn a hot path. */
export const price: Price = (count, dispatched) =>
  dispatched > 2 ? Infinity : (dispatched === 1 ? openers : pairOpeners)(count - dispatched).price()
