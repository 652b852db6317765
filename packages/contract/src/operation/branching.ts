import type { Call } from '../call.ts'
import { generate, identifiers, type Ref } from '../generate.ts'
import type { Plan } from './build.ts'

/**
 * Writes statements that find the case for the arguments `a0`, `a1` and so on. Where they find one, they give its call
 * to `finish`, whose statement leaves them. Where they find none, they run to their end. Any name that they declare is
 * a letter and a number.
 */
export type Branches = (ref: Ref, finish: (call: string) => string) => string

/** The call path that runs these branches, and else misses; or `undefined` if the plan does not specialise. */
export function branchingPath(plan: Plan, count: number, branches: Branches): Call | undefined {
  const args = identifiers('a', count)
  return generate(
    plan,
    (ref) => `function(${args}){${branches(ref, (call) => `return ${call}`)}return ${ref(plan.miss)}(${args})}`,
  )
}
