import { generate, identifiers, type Call, type Ref } from '../generate.ts'
import type { Plan } from './build.ts'

/**
 * Writes statements that find the case for the arguments `a0`, `a1` and so on. Where they find one, they give its call
 * to `finish`, whose statement leaves them. Where they find none, they run to their end. Any name that they declare is
 * a letter and a number.
 */
export type Branches = (ref: Ref, finish: (call: string) => string) => string

/** The branches of each path that has some. An ordered pass writes them into its loop. */
export const branchesOf = /* @__PURE__ */ new WeakMap<Call, Branches>()

/** The call path that runs these branches, and else misses; or `undefined` if the plan does not specialise. */
export function branchingPath(plan: Plan, count: number, branches: Branches): Call | undefined {
  const args = identifiers('a', count)
  const path = generate(
    plan,
    (ref) => `function(${args}){${branches(ref, (call) => `return ${call}`)}return ${ref(plan.miss)}(${args})}`,
  )
  if (path) branchesOf.set(path, branches)
  return path
}
