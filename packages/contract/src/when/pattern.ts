// What a pattern means. What @polykind/compiler writes must agree with this, down to the order of reads.
import { fail } from '../errors.ts'
import { isObject, type Fields } from '../objects.ts'
import { dataKey } from './data-key.ts'
import type { Absent } from './pattern-type.ts'

/**
 * A pattern that holds for a field that is missing or `undefined`. No other pattern holds for a missing field.
 *
 * @example `match(task, [{ due: absent }, () => 'someday'], (task) => task.due)`
 */
export const absent = /* @__PURE__ */ Symbol.for('polykind.absent') as unknown as Absent

/** Whether an object with no fields is `{}`, and not a `RegExp`, a `Date` or the like, which would match anything. */
function isEmptyPattern(pattern: object): boolean {
  const prototype = Object.getPrototypeOf(pattern)
  return !(prototype && Object.getPrototypeOf(prototype)) && !Reflect.ownKeys(pattern).length
}

function holdsAt(pattern: unknown, data: object, key: string | number): unknown {
  const found = (data as Fields)[key]
  return (found !== undefined || pattern === absent || key in data) && holds(pattern, found)
}

/** Tries a pattern as it is written. The result is truthy if it holds. */
export function holds(pattern: unknown, value: unknown): unknown {
  if (typeof pattern === 'function') return pattern(value)
  if (pattern === absent) return value === undefined
  if (!isObject(pattern)) return value === pattern || Object.is(value, pattern)
  if (Array.isArray(pattern)) {
    if (!Array.isArray(value) || value.length !== pattern.length) return false
    for (let at = 0; at < pattern.length; at++) if (!holdsAt(pattern[at], value, at)) return false
    return true
  }
  const fields = (pattern[dataKey] ?? pattern) as Fields
  const keys = Object.keys(fields)
  if (!keys.length && !isEmptyPattern(fields)) {
    const found = {}.toString.call(fields).slice(8, -1)
    fail('BAD_DEFINITION', `A pattern goes by named fields, and this ${found} has none. Use a predicate for it.`)
  }
  if (!isObject(value)) return false
  const data = (value[dataKey] ?? value) as Fields
  for (const key of keys) if (!holdsAt(fields[key], data, key)) return false
  return true
}
