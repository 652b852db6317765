import { generate } from '../generate.ts'
import type { Hierarchy, KindInfo } from './hierarchy.ts'

/** An object's fields, as the runtime sees them. */
export type Fields = Record<PropertyKey, unknown>

/** Builds one kind's values. */
export type Maker = (fields: Fields) => unknown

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

/** Whether these are all the object's keys, in this order. Unlike `Object.keys`, `for...in` allocates nothing. */
function hasKeys(fields: Fields, keys: readonly string[]): boolean {
  let count = 0
  for (const key in fields)
    if (key !== keys[count++] || !Object.prototype.hasOwnProperty.call(fields, key)) return false
  return count === keys.length
}

/**
 * Returns a function that copies fields into a new tagged record, with this prototype if one is given. When it may,
 * it is specialised to the keys of `sample`: such records are built by a constructor, and all get one hidden class.
 * Fields with other keys are copied one by one.
 */
export function recordMaker(
  family: Hierarchy,
  kind: KindInfo,
  sample: Fields,
  prototype: object = Object.prototype,
): Maker {
  const copy: Maker = (fields) => fillRecord(Object.create(prototype), family, kind, fields)
  const keys = Object.keys(sample)
  const stored = [family.tagField, ...keys.filter((key) => key !== family.tagField)]
  if (keys.length > 64 || stored.some((key) => key in prototype)) return copy
  // Not a literal: V8 gives one with computed keys room for four fields, and keeps any more in a second object.
  return (
    generate<Maker>(family, (ref) => {
      const stores = stored.map((key, at) => `this[${ref(key)}]=${at ? `f[${ref(key)}]` : ref(kind.tag)}`)
      const maker = `f=>${ref(hasKeys)}(f,${ref(keys)})?new C(f):${ref(copy)}(f)`
      return `(C=>(C.prototype=${ref(prototype)},${maker}))(function(f){${stores}})`
    }) ?? copy
  )
}
