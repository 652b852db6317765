import { learn, type Call, type CallPath, type HandlerTable, type Plan } from '@polykind/contract/kit'
import type { Accepting, Nodes } from './representation.ts'

/** V8 inlines a call on up to this many classes. */
const MAX_INLINED = 4

/** The visitor of an operation on one argument: a method for each kind, by index. */
function visitorOf(plan: Plan): readonly Call[] {
  const methods = plan.families[0]!.kinds.map(() => plan.miss)
  for (const group of plan.split([])) {
    const method = plan.target([group[0]!])?.call ?? plan.miss
    for (const { index } of group) methods[index] = method
  }
  // Where the engine can inline `accept`, a frozen array lets it inline the method too. Elsewhere it loads slower.
  return methods.length <= MAX_INLINED ? Object.freeze(methods) : methods
}

/** What a node picks from a visitor. Anything that is no node picks nothing. */
const pick = (node: unknown, key: symbol, visitor: unknown) =>
  visitor && (node as Accepting | undefined)?.[key]?.(visitor as HandlerTable)

/**
 * A call has its argument accept the operation's visitor, and runs the method that the node picks. With several
 * dispatched arguments, each node picks the visitor for the next.
 */
export const callPath: CallPath<Nodes> = (plan) => {
  const { miss } = plan
  const keys = plan.families.map(({ representation }) => representation.acceptKey)
  const [first, second] = keys as [symbol, symbol?]

  if (!second) {
    const visitor = visitorOf(plan)
    // Plain branches, not `?.` and `??`: the engine inlines only what comes straight from a load.
    return function dispatch(node, ...further) {
      if (node === undefined || node === null) return miss(node, ...further)
      const accept = (node as Accepting)[first]
      if (accept === undefined) return miss(node, ...further)
      const method = accept(visitor)
      return method === undefined ? miss(node, ...further) : method(node, ...further)
    }
  }
  const visitors: HandlerTable = []
  if (keys.length === 2) {
    return function dispatch(a, b, ...further) {
      const method = pick(b, second, pick(a, first, visitors)) ?? learn(plan, visitors, [a, b])
      return (method as Call)(a, b, ...further)
    }
  }
  return function dispatch(...nodes) {
    let picked: unknown = visitors
    for (let at = 0; at < keys.length; at++) picked = pick(nodes[at], keys[at]!, picked)
    return ((picked ?? learn(plan, visitors, nodes)) as Call)(...nodes)
  }
}
