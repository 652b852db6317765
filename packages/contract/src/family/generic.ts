import { reject } from '../errors.ts'
import { isObject } from '../objects.ts'
import type { AnyFamily } from '../types/model.ts'

/**
 * Declares one family for every choice of type arguments. It runs `declare` once, and returns a function of the same
 * type that always gives that family.
 *
 * @example `const Option = generic(<T>() => family('Option', { some: kind<{ value: T }>(), none: kind() }))`
 */
export function generic<Declare extends () => AnyFamily>(declare: Declare): Declare
/**
 * Defines one operation for every choice of type arguments. It runs `define` once, and returns that operation as a
 * generic function, so that each call infers them.
 *
 * @example `generic(<T>() => operation('toArray', Option<T>()).cases({ some: (s) => [s.value], none: () => [] }))`
 */
export function generic<Args extends readonly unknown[], Result, None extends []>(
  // The compiler hands type parameters on to the result only if it has inferred something from the parameters.
  define: (...none: None) => (...args: Args) => Result,
): (...args: Args) => Result
export function generic(define: () => unknown): unknown {
  if (typeof define !== 'function') reject('The argument of generic', 'a function', define)
  const only = define()
  if (typeof only === 'function') return only
  return isObject(only) ? () => only : reject('What the argument of generic returns', 'a family or an operation', only)
}
