import type { Call } from '../call.ts'
import type { Plan } from '../operation/build.ts'
import type { Ref } from '../specializer.ts'
import { generate, identifiers } from './generate.ts'

/**
 * Writes statements that find the case for the arguments `a0`, `a1` and so on. Where they find one, they give its call
 * to `finish`, whose statement leaves them. Where they find none, they run to their end. Any name that they declare is
 * a letter and a number.
 *
 * @deprecated A generated call path is no faster than a shared one.
 */
export type Branches = (ref: Ref, finish: (call: string) => string) => string

/** @deprecated The call path that runs these branches, and else misses; or `undefined` if the plan does not specialise. */
export function branchingPath(plan: Plan, count: number, branches: Branches): Call | undefined {
  const args = identifiers('a', count)
  return generate(
    plan,
    (ref) => `function(${args}){${branches(ref, (call) => `return ${call}`)}return ${ref(plan.miss)}(${args})}`,
  )
}
