import { methodFor } from '@polykind/contract/kit'
import type { Call, CallPath, Plan, Price, Signature } from '@polykind/contract/kit'
import type { Methods, Nodes } from './representation.ts'
import { onFirst, onSecond, type Given } from './templates.ts'

/** V8 inlines a call on up to this many classes. */
const MAX_INLINED = 4

/** The visitor for the argument after `prefix`. Unless that is the last, each method has the next one accept another. */
function visitorAfter(plan: Plan<Nodes>, count: number, prefix: Signature): Methods {
  const { families, miss } = plan
  const methods = [miss, ...families[prefix.length]!.kinds.map(() => miss)]
  for (const group of plan.split(prefix)) {
    const known = [...prefix, group[0]!]
    const method = methodFor(plan, count, known, () => visit(plan, count, known))
    for (const kind of group) methods[kind.index + 1] = method
  }
  // Where the optimiser can inline `accept`, a frozen array lets it inline the method too. Elsewhere it loads slower.
  return methods.length <= MAX_INLINED + 1 ? Object.freeze(methods) : methods
}

/** The function that has the argument after `prefix` accept its visitor. */
function visit(plan: Plan<Nodes>, count: number, prefix: Signature): Call {
  const { families, isHot, miss } = plan
  const at = prefix.length
  const methods = visitorAfter(plan, count, prefix)
  const key = families[at]!.representation.acceptKey(count)
  if (at > 1) {
    return (...args) => {
      const accept = (args[at] as Given)?.[key]
      return accept ? accept(methods, ...args) : miss(...args)
    }
  }
  const pool = (at === 0 ? onFirst : onSecond)(count - at - 1)
  return (isHot ? pool.best() : pool.shared)(key, methods, miss) as Call
}

/** A call has its first argument accept the operation's visitor: for two arguments, a visitor of visitors. */
export const callPath: CallPath<Nodes> = (plan, count) => visit(plan, count, [])

/** How many calls now earn a hot path. */
export const price: Price = (count) => onFirst(count - 1).price()
