import { isObject, type Fields } from '../objects.ts'
import { kindOfValue, taggedKind, type FamilyCore } from '../family/core.ts'

/**
 * Returns a function that does to parsed JSON what the family's unchecked `reviver` would have done while parsing.
 * This guess serves for whatever a form has no record of, as in all that the earlier releases saved.
 * It never writes to its argument: what holds nothing to revive is shared, and the rest is copied.
 */
export function lateReviver(family: FamilyCore): (parsed: unknown) => unknown {
  // A saved form that never went through JSON may share objects, or have cycles.
  const met = new Map<object, unknown>()

  return function revive(parsed: unknown): unknown {
    if (!isObject(parsed) || kindOfValue(family, parsed)) return parsed
    if (met.has(parsed)) return met.get(parsed)
    const isList = Array.isArray(parsed)
    if (!isList && Object.getPrototypeOf(Object.getPrototypeOf(parsed) ?? parsed)) return parsed
    let revived: Fields = parsed
    for (const key of Object.keys(parsed)) {
      const field = parsed[key]
      if (!isObject(field)) continue
      met.set(parsed, parsed)
      const inner = revive(field)
      if (inner === field) continue
      if (revived === parsed) revived = (isList ? parsed.slice() : { ...parsed }) as Fields
      revived[key] = inner
    }
    const result = taggedKind(family, revived) ? family.unchecked.from(revived) : revived
    if (met.has(parsed)) met.set(parsed, result)
    return result
  }
}
