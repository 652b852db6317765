// What a pattern means. This is the reference that a chain must agree with.
import { fail } from '../errors.ts'
import { isObject } from '../objects.ts'
import { dataKey } from './data-key.ts'

/** An object that a pattern is laid over, or one in a pattern. */
export type Part = Record<PropertyKey, unknown>

/** Whether an object with no fields is `{}`, and not a `RegExp`, a `Date` or the like, which would match anything. */
function isEmptyPattern(pattern: object): boolean {
  const prototype = Object.getPrototypeOf(pattern)
  return !(prototype && Object.getPrototypeOf(prototype)) && !Reflect.ownKeys(pattern).length
}

/** Tries a pattern as it is written. That needs no preparation, which suits a `when` that is called only once. */
export function holds(pattern: unknown, value: unknown): unknown {
  if (typeof pattern === 'function') return pattern(value)
  if (!isObject(pattern)) return value === pattern || Object.is(value, pattern)
  if (Array.isArray(pattern)) {
    if (!Array.isArray(value) || value.length !== pattern.length) return false
    for (let at = 0; at < pattern.length; at++) if (!(at in value && holds(pattern[at], value[at]))) return false
    return true
  }
  const fields = (pattern[dataKey] ?? pattern) as Part
  const keys = Object.keys(fields)
  if (!keys.length && !isEmptyPattern(fields)) {
    const found = {}.toString.call(fields).slice(8, -1)
    fail('BAD_DEFINITION', `when: a pattern goes by named fields, and this ${found} has none. Use a predicate for it.`)
  }
  if (!isObject(value)) return false
  const data = (value[dataKey] ?? value) as Part
  for (const key of keys) {
    const found = data[key]
    if ((found === undefined && !(key in data)) || !holds(fields[key], found)) return false
  }
  return true
}
