import { copiesByArity, methodFor } from '@polykind/contract/kit'
import type { Call, CallPath, Plan, Price, Signature } from '@polykind/contract/kit'
import type { Methods, Nodes } from './representation.ts'

type Given = Record<string, Call | undefined> | null | undefined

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

// Plain branches, not `?.` and `??`: the optimiser inlines `accept` only if it comes straight from the load.
const onFirst = /* @__PURE__ */ copiesByArity(
  [64, 48, 16],
  (key: string, methods: Methods, miss: Call) =>
    (first: Given, ...rest: unknown[]) => {
      if (first === undefined || first === null) return miss(first, ...rest)
      const accept = first[key]
      return accept === undefined ? miss(first, ...rest) : accept(methods, first, ...rest)
    },
)

const onSecond = /* @__PURE__ */ copiesByArity(
  [96, 32],
  (key: string, methods: Methods, miss: Call) =>
    (first: unknown, second: Given, ...rest: unknown[]) => {
      if (second === undefined || second === null) return miss(first, second, ...rest)
      const accept = second[key]
      return accept === undefined ? miss(first, second, ...rest) : accept(methods, first, second, ...rest)
    },
)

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

export const price: Price = (count) => onFirst(count - 1).price()
