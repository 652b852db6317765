import { generate, identifiers, type Call } from '../generate.ts'
import type { Plan } from './build.ts'
import type { Signature } from './cases.ts'

/** Up to this many methods are built at once. Larger tables get theirs a row at a time, as calls reach them. */
const MAX_EAGER = 1024

/**
 * For a path that makes one call for each dispatched argument: the function of `count` arguments that runs once these
 * kinds are known. While an argument is left, that is the one which `dispatch` builds; after the last, it is the case.
 */
export function methodFor(plan: Plan, count: number, known: Signature, dispatch: () => Call): Call {
  const { families } = plan
  if (known.length < families.length) {
    if (families.reduce((total, { kinds }) => total * kinds.length, 1) <= MAX_EAGER) return dispatch()
    let row: Call | undefined
    return (...args) => (row ??= dispatch())(...args)
  }
  const target = plan.target(known)
  if (!target) return plan.miss
  // A mirror gets a wrapper of its own, which shares no type feedback.
  const args = identifiers('a', count)
  return (target.isMirror && generate(plan, (ref) => `(${args})=>${target.source(ref, args)}`)) || target.call
}
