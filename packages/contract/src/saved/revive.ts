import { isObject } from '../errors.ts'
import { taggedKind, type FamilyCore } from '../family/core.ts'
import type { Fields } from '../family/records.ts'

/**
 * Returns a function that does to parsed JSON what the family's unchecked `reviver` would have done while parsing.
 * It never writes to its argument: what holds nothing to revive is shared, and the rest is copied.
 */
export function lateReviver(family: FamilyCore): (parsed: unknown) => unknown {
  // A saved form that never went through JSON may have cycles. A link back to an object on the path is left alone.
  const path = new Set<object>()

  return function revive(parsed: unknown): unknown {
    if (!isObject(parsed) || family.form.kindOf(parsed) || path.has(parsed)) return parsed
    const isList = Array.isArray(parsed)
    if (!isList && Object.getPrototypeOf(Object.getPrototypeOf(parsed) ?? parsed)) return parsed
    let revived: Fields = parsed
    for (const key of Object.keys(parsed)) {
      const field = parsed[key]
      if (!isObject(field)) continue
      path.add(parsed)
      const inner = revive(field)
      path.delete(parsed)
      if (inner === field) continue
      if (revived === parsed) revived = (isList ? parsed.slice() : { ...parsed }) as Fields
      revived[key] = inner
    }
    return taggedKind(family, revived) ? family.unchecked.from(revived) : revived
  }
}
