import { isObject, learn, taggedKind } from '@polykind/contract/kit'
import type { Call, CallPath, HandlerTable, Hierarchy, Plan } from '@polykind/contract/kit'

/** How many tags are compared one by one. Any other tag is looked up. */
const COMPARED = 16

/** A load by a literal name is the faster one. */
const tagOf = (x: unknown, field: string) =>
  isObject(x) ? (field === 'kind' ? x.kind : field === 'type' ? x.type : x[field]) : undefined

/**
 * One dispatched argument: a switch on its tag. Every case has a call of its own, so the engine can inline each handler.
 * Only strings enter the switch, since one that has also met numbers compares more slowly for every operation.
 */
// prettier-ignore
const switchOnTag = (
  field: string, find: (value: unknown) => Call,
  t0: unknown, h0: Call, t1: unknown, h1: Call, t2: unknown, h2: Call, t3: unknown, h3: Call,
  t4: unknown, h4: Call, t5: unknown, h5: Call, t6: unknown, h6: Call, t7: unknown, h7: Call,
  t8: unknown, h8: Call, t9: unknown, h9: Call, t10: unknown, h10: Call, t11: unknown, h11: Call,
  t12: unknown, h12: Call, t13: unknown, h13: Call, t14: unknown, h14: Call, t15: unknown, h15: Call,
): Call => function dispatch(value, ...further) {
  const tag = tagOf(value, field)
  if (typeof tag === 'string') switch (tag) {
    case t0: return h0(value, ...further)
    case t1: return h1(value, ...further)
    case t2: return h2(value, ...further)
    case t3: return h3(value, ...further)
    case t4: return h4(value, ...further)
    case t5: return h5(value, ...further)
    case t6: return h6(value, ...further)
    case t7: return h7(value, ...further)
    case t8: return h8(value, ...further)
    case t9: return h9(value, ...further)
    case t10: return h10(value, ...further)
    case t11: return h11(value, ...further)
    case t12: return h12(value, ...further)
    case t13: return h13(value, ...further)
    case t14: return h14(value, ...further)
    case t15: return h15(value, ...further)
  }
  return find(value)(value, ...further)
}

/** The tags and handlers of the switch. With room to spare it repeats its first case, which is never reached there. */
function casesOf(plan: Plan): unknown[] {
  const kinds = plan.families[0]!.kinds.filter(({ tag }) => typeof tag === 'string')
  return Array.from({ length: COMPARED }, (_, at) => kinds[at] ?? kinds[0]).flatMap((kind) => [
    kind?.tag ?? '',
    (kind && plan.target([kind])?.call) ?? plan.miss,
  ])
}

/** A function from a value to its kind's index. A non-value gets one that no table has. */
function indexerOf(family: Hierarchy): (value: unknown) => number {
  const { kinds, tagField } = family
  const isCompared = kinds.length <= COMPARED && kinds.every(({ tag }) => typeof tag === 'string')
  const tags = isCompared ? kinds.map(({ tag }) => tag) : []
  return (value) => {
    const tag = tagOf(value, tagField)
    if (typeof tag === 'string') for (let index = 0; index < tags.length; index++) if (tags[index] === tag) return index
    return taggedKind(family, value)?.index ?? kinds.length
  }
}

/** A call is a switch on the tag. With several dispatched arguments, each tag picks a row of a table. */
export const callPath: CallPath = (plan) => {
  const table: HandlerTable = []
  const indexers = plan.families.map(indexerOf)
  const [first, second] = indexers

  if (!second) {
    const family = plan.families[0]!
    const find = (value: unknown) =>
      table[taggedKind(family, value)?.index ?? table.length] ?? learn(plan, table, [value])
    return (switchOnTag as Call)(family.tagField, find, ...casesOf(plan)) as Call
  }
  if (indexers.length === 2) {
    return function dispatch(a, b, ...further) {
      const row = table[first!(a)] as Call[] | undefined
      return (row?.[second(b)] ?? learn(plan, table, [a, b]))(a, b, ...further)
    }
  }
  return function dispatch(...args) {
    let found: unknown = table
    for (let at = 0; at < indexers.length; at++) found = (found as HandlerTable | undefined)?.[indexers[at]!(args[at])]
    return ((found as Call | undefined) ?? learn(plan, table, args))(...args)
  }
}
