import { branchingPath, identifiers } from '@polykind/contract/kit'
import type { Branches, Call, CallPath, Plan, Ref, Signature } from '@polykind/contract/kit'
import type { Handles, RawHandle } from './representation.ts'

/** A switch with more branches than this is too large to optimise well, and a table is faster. */
const MAX_SWITCHED = 256

/** Up to this many combinations are switched on in one function. Larger tables get a function for each row called. */
const MAX_NESTED = 1024

/** The portable path: a table for each dispatched argument, indexed by the handle and filled as kinds are met. */
function lookUpByIndex(plan: Plan<Handles>, count: number, prefix: Signature): Call {
  const { families, miss } = plan
  const at = prefix.length
  const { kinds, form } = families[at]!
  const { slot } = form
  const table: (Call | undefined)[] = kinds.map(() => undefined)

  function opening(call: Call): Call {
    if (count === 1) return (a) => call((a as RawHandle).data)
    if (count === 2 && at === 1) return (a, b) => call((a as RawHandle).data, (b as RawHandle).data)
    return (...args) => {
      for (let each = 0; each <= at; each++) args[each] = (args[each] as RawHandle).data
      return call(...args)
    }
  }
  function learn(index: number): Call {
    if (!kinds[index]) return miss
    const known = [...prefix, kinds[index]]
    if (families[at + 1]) return (table[index] = switchOnIndex(plan, count, known))
    const target = plan.target(known)
    return (table[index] = target ? opening(target.call) : miss)
  }
  function entryFor(handle: unknown): Call {
    const index = (handle as RawHandle | undefined)?.[slot]
    return index === undefined ? miss : (table[index] ?? learn(index))
  }
  return count === 1 ? (handle) => entryFor(handle)(handle) : (...args) => entryFor(args[at])(...args)
}

/** The function that branches on the index of the handle after `prefix`. */
function switchOnIndex(plan: Plan<Handles>, count: number, prefix: Signature): Call {
  const { families } = plan
  const args = identifiers('a', count)
  const opened = args.map((arg, at) => (families[at] ? `d${at}` : arg))
  const remaining = families.slice(prefix.length)
  const nests = remaining.reduce((total, { kinds }) => total * kinds.length, 1) <= MAX_NESTED

  // Opening every handle first lets those loads overlap the wait for the switch.
  const guards = families.map((_, at) => `a${at}!==undefined&&a${at}!==null`)
  const loads = (ref: Ref) => families.map(({ form }, at) => `d${at}=a${at}.data,i${at}=a${at}[${ref(form.slot)}]`)

  function write(ref: Ref, finish: (call: string) => string, known: Signature): string {
    const at = known.length
    if (!families[at]) {
      const target = plan.target(known)
      return target ? finish(target.source(ref, opened)) : ''
    }
    if (at > prefix.length && !nests) {
      const row: Call[] = []
      return finish(`(${ref(row)}[0]??=${ref(() => switchOnIndex(plan, count, known))}())(${args})`)
    }
    // Labels that are small integer literals compile to a jump table.
    const cases = plan.split(known).map((group) => {
      const labels = group.map(({ index }) => `case ${index}:`).join('')
      return `${labels}${write(ref, finish, [...known, group[0]!])};break;`
    })
    return `switch(i${at}){${cases.join('')}}`
  }

  const branches: Branches = (ref, finish) =>
    `if(${guards.join('&&')}){const ${loads(ref)};${write(ref, finish, prefix)}}`
  const fits = remaining[0]!.kinds.length <= MAX_SWITCHED
  return (fits && branchingPath(plan, count, branches)) || lookUpByIndex(plan, count, prefix)
}

/** A call branches on the index in each handle. It never looks at the object inside. */
export const callPath: CallPath<Handles> = (plan, count) => switchOnIndex(plan, count, [])
