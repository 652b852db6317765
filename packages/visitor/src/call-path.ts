import { generate, identifiers, methodFor } from '@polykind/contract/kit'
import type { Call, CallPath, Plan, Signature } from '@polykind/contract/kit'
import type { Methods, Nodes } from './representation.ts'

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
  const at = prefix.length
  const methods = visitorAfter(plan, count, prefix)
  const key = plan.families[at]!.form.acceptKey(count)
  const args = identifiers('a', count)
  const refuse: Call = (_methods, ...values) => plan.miss(...values)
  const acceptOf = (node: unknown) => (node as Record<string, Call> | undefined)?.[key] ?? refuse
  return (
    generate(plan, (ref) => {
      // Plain branches, not `?.` and `??`: the optimiser inlines a method only if it comes straight from the load.
      const missed = `return ${ref(plan.miss)}(${args})`
      return `(${args})=>{if(a${at}===undefined||a${at}===null)${missed};const m=a${at}.${key};if(m===undefined)${missed};return m(${ref(methods)},${args})}`
    }) ??
    (count === 1 ? (node) => acceptOf(node)(methods, node) : (...values) => acceptOf(values[at])(methods, ...values))
  )
}

/** A call has its first argument accept the operation's visitor: for two arguments, a visitor of visitors. */
export const callPath: CallPath<Nodes> = (plan, count) => visit(plan, count, [])
