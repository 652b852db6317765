import { checkBranches, chooseBranch } from './branches.ts'
import type { When } from './signatures.ts'

/**
 * Makes a handler out of branches `[test, handler]`, and a fallback or `exhaustive`. The first test that holds wins. A
 * test is a predicate on the handler's arguments, or a pattern for the first of them.
 *
 * @example `circle: when([{ fill: { kind: 'solid' } }, (c) => c.fill.colour], [(c) => c.r === 0, () => 'none'], () => 'outline')`
 */
export const when: When = ((...parts: unknown[]) => {
  checkBranches('when', parts)
  return (...args: unknown[]) => chooseBranch(parts, args)(...args)
}) as never
