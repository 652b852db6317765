import { isObject } from '@polykind/contract/kit'
import type { Call, CallPath, Copies, Plan, Price, Signature } from '@polykind/contract/kit'
import {
  CASES_PER_SMALL_SWITCH,
  CASES_PER_SWITCH,
  pairReaders,
  smallSwitches,
  switches,
  tagReaders,
} from './templates.ts'

/** A switch compares tags one by one, so beyond this many a hash look-up is faster. */
const MAX_SWITCHED = 128

/** The path of an operation that is cold, or too large for a switch: a table by tag, filled as tags are met. */
function lookUpByTag(plan: Plan, count: number, prefix: Signature): Call {
  const at = prefix.length
  const { tagField, tagged } = plan.families[at]!
  // An object finds a string sooner than a Map does.
  const byText: Record<string, Call | undefined> = Object.create(null)
  const byOther = new Map<unknown, Call>()
  function learn(tag: unknown): Call {
    const kind = tagged.get(tag)
    if (!kind) return plan.miss
    const kinds = [...prefix, kind]
    const next = plan.families[at + 1] ? lookUpByTag(plan, count, kinds) : (plan.target(kinds)?.call ?? plan.miss)
    if (typeof tag === 'string') byText[tag] = next
    else byOther.set(tag, next)
    return next
  }
  function branchFor(value: unknown): Call {
    const tag = isObject(value) ? value[tagField] : undefined
    return (typeof tag === 'string' ? byText[tag] : byOther.get(tag)) ?? learn(tag)
  }
  return count === 1 ? (value) => branchFor(value)(value) : (...args) => branchFor(args[at])(...args)
}

type Factory = (...constants: unknown[]) => Call

const copyOf = <Template>(pool: Copies<Template>) => pool.best() as Factory

/** The function that takes the tags of the arguments after `prefix`, then all the arguments, and switches on each. */
function switchOnTags(plan: Plan, count: number, prefix: Signature): Call {
  const family = plan.families[prefix.length]
  if (!family) return plan.target(prefix)?.call ?? plan.miss
  const tagsLeft = plan.families.length - prefix.length
  const cases = plan.split(prefix).flatMap((group) => {
    const next = switchOnTags(plan, count, [...prefix, group[0]!])
    return group.map(({ tag }) => [tag, next])
  })
  function chain(first: number): Call {
    if (first >= cases.length) return (...args) => plan.miss(...args.slice(tagsLeft))
    // A switch with room to spare repeats its first case, which can never be reached there.
    const own = Array.from({ length: CASES_PER_SWITCH }, (_, at) => cases[first + at] ?? cases[first]!)
    const arity = tagsLeft - 1 + count
    const small = cases.length - first <= CASES_PER_SMALL_SWITCH && (smallSwitches(arity).take() as Factory | undefined)
    return (small || copyOf(switches(arity)))(chain(first + CASES_PER_SWITCH), ...own.flat())
  }
  return chain(0)
}

/** A call is a switch on the tag, nested for a second dispatched argument. */
export const callPath: CallPath = (plan, count) => {
  const { families, isHot, miss } = plan
  const most = families.length === 1 ? MAX_SWITCHED : CASES_PER_SWITCH
  if (!isHot || families.some(({ kinds }) => kinds.length > most)) return lookUpByTag(plan, count, [])
  const reader = families.length === 1 ? copyOf(tagReaders(count - 1)) : copyOf(pairReaders(count - 2))
  return reader(...families.map(({ tagField }) => tagField), switchOnTags(plan, count, []), miss)
}

/** How many calls now earn a hot path. */
export const price: Price = (count, dispatched) =>
  dispatched > 2
    ? Infinity
    : Math.max((dispatched === 1 ? tagReaders : pairReaders)(count - dispatched).price(), switches(count).price())
