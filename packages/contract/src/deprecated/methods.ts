import type { Call } from '../call.ts'
import type { Plan } from '../operation/build.ts'
import type { Signature } from '../operation/signature.ts'

/** Up to this many methods are built at once. Larger tables get theirs a row at a time, as calls reach them. */
const MAX_EAGER = 1024

/** @deprecated How many combinations of kinds the arguments from `first` on have. */
export const combinations = ({ families }: Plan, first = 0): number =>
  families.slice(first).reduce((total, { kinds }) => total * kinds.length, 1)

/**
 * For a path that makes one call for each dispatched argument: the function that runs once these kinds are known.
 * While an argument is left, that is the one which `dispatch` builds; after the last, it is the case.
 *
 * @deprecated Fill a table from `plan.target` as calls arrive.
 */
export function methodFor(plan: Plan, _count: number, known: Signature, dispatch: () => Call): Call {
  if (known.length === plan.families.length) return plan.target(known)?.call ?? plan.miss
  if (combinations(plan) <= MAX_EAGER) return dispatch()
  let row: Call | undefined
  return (...args) => (row ??= dispatch())(...args)
}
