import type { Fields } from '../objects.ts'
import type { Hierarchy, KindInfo } from './hierarchy.ts'

function put(record: Fields, key: string, value: unknown): void {
  // Assigning to an inherited name such as `__proto__` would run a setter instead of adding a field.
  if (key in record) Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true })
  else record[key] = value
}

/** Gives an empty object the kind's tag, then the fields. A tag among the fields is left out. */
export function fillRecord(record: Fields, family: Hierarchy, kind: KindInfo, fields: Fields): Fields {
  put(record, family.tagField, kind.tag)
  for (const key of Object.keys(fields)) if (key !== family.tagField) put(record, key, fields[key])
  return record
}
