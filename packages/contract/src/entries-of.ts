import { fail, reject } from './errors.ts'
import { isObject } from './objects.ts'

/**
 * The entries of an object that maps names to things. Anything but a plain object is refused, since what it inherits
 * would be lost; `{ __proto__: x }` is such a one.
 */
export function entriesOf(x: unknown, what: () => string): [string, unknown][] {
  if (!isObject(x)) reject(what(), 'a plain object', x)
  const prototype = Object.getPrototypeOf(x)
  if (prototype && Object.getPrototypeOf(prototype)) {
    fail('BAD_DEFINITION', `${what()} must be a plain object. Write a key __proto__ as ['__proto__'].`)
  }
  return Object.entries(x)
}
