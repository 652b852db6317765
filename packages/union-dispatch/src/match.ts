import { checkBranches, chooseBranch } from '@polykind/contract/kit'
import { runTable } from './match-table.ts'
import type { Cases, Exhaustive, Matchable, MatchableByField, Result } from './match-types.ts'

/**
 * Runs the case for a value's `kind`, with no family. A string, number, boolean, `null` or `undefined` is its own tag.
 * A missing case is a compile error that names it. The cases are built anew at each call, so for a hot loop, define an
 * operation instead.
 *
 * @example `match(shape, { circle: (c) => c.r * 2, rect: (r) => r.w })`
 */
export function match<
  Union extends Matchable,
  Written,
  Keys extends PropertyKey = keyof Written,
  Seen = unknown,
  Expected = unknown,
>(
  value: Union,
  cases: NoInfer<Exhaustive<Union, 'kind', Keys>> & Written & Cases<Union, 'kind', Keys, Seen, Expected>,
): Result<Written, Expected>
/**
 * Runs the case for the tag in the given field.
 *
 * @example `match(action, 'type', { add: (a) => a.amount, _: () => 0 })`
 */
export function match<
  Union extends MatchableByField,
  Field extends (keyof Union | keyof Extract<Union, object>) & string,
  Written,
  Keys extends PropertyKey = keyof Written,
  Seen = unknown,
  Expected = unknown,
>(
  value: Union,
  tagField: Field,
  cases: NoInfer<Exhaustive<Union, Field, Keys>> & Written & Cases<Union, Field, Keys, Seen, Expected>,
): Result<Written, Expected>
export function match(value: unknown, ...parts: [readonly [unknown, unknown], ...unknown[], unknown]): unknown
export function match(value: unknown, ...parts: unknown[]): unknown {
  const first = parts[0]
  if (typeof first === 'string') return runTable(value, first, parts[1])
  if (parts.length < 2 || !Array.isArray(first)) return runTable(value, 'kind', first)
  checkBranches('match', parts)
  return chooseBranch(parts, [value])(value)
}
