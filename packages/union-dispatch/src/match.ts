import { fail, isObject, reject, show, suggest } from '@polykind/contract/kit'
import type { Fields } from '@polykind/contract/kit'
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
export function match(value: unknown, second: unknown, third?: unknown): unknown {
  const field = typeof second === 'string' ? second : 'kind'
  const cases = typeof second === 'string' ? third : second
  if (!isObject(cases)) reject('The cases of match', 'an object', cases)
  const tag = isObject(value) ? value[field] : value
  if (typeof tag !== 'string' && typeof tag !== 'number' && typeof tag !== 'boolean' && value != null) {
    const found = isObject(value) ? `an object whose ${show(field)} is ${show(tag)}` : show(value)
    fail('UNKNOWN_KIND', `match: expected a string, number or boolean as the tag, found ${found}.`)
  }
  const handler = caseFor(cases, String(tag))
  return typeof handler === 'function' ? handler(value) : reject(`The case for ${show(tag)}`, 'a function', handler)
}

function caseFor(cases: Fields, name: string): unknown {
  if (Object.hasOwn(cases, name)) return cases[name]
  if (Object.hasOwn(cases, '_')) return cases._
  return fail('MISSING_CASE', `match has no case for ${show(name)}.${suggest(name, Object.keys(cases))}`)
}
