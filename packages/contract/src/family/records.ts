import { copies, meter } from '../copies.ts'
import type { Fields } from '../objects.ts'
import type { Hierarchy, KindInfo } from './hierarchy.ts'

/** Builds one kind's values. */
export interface Maker {
  (fields: Fields): unknown
  /** A faster function that does the same, once there is one. Calling it directly saves a call. */
  hot?: Maker
}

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

type Six = [string, string, string, string, string, string]
type Blank = new () => Fields

/** How many fields a copied maker stores by constant keys. It stores any more in a loop. */
const UNROLLED = 6

/** A copy saves about this many times as much on making a value as on a call, so it is earned that much sooner. */
const SAVING = 16

// prettier-ignore
const makers = /* @__PURE__ */ copies(
  128,
  (
    Blank: Blank, tagField: string, tag: unknown, fits: (fields: Fields) => boolean, copy: Maker,
    finish: (record: Fields, fields: Fields) => unknown,
    key0: string, key1: string, key2: string, key3: string, key4: string, key5: string,
  ): Maker => (fields) => {
    if (!fits(fields)) return copy(fields)
    const record = new Blank()
    record[tagField] = tag
    if (key0) record[key0] = fields[key0]
    if (key1) record[key1] = fields[key1]
    if (key2) record[key2] = fields[key2]
    if (key3) record[key3] = fields[key3]
    if (key4) record[key4] = fields[key4]
    if (key5) record[key5] = fields[key5]
    return finish(record, fields)
  },
)

const blanks = /* @__PURE__ */ new WeakMap<KindInfo, Blank>()

/**
 * A kind's constructor of empty records, so that all its records get one hidden class. V8 makes room in them for as
 * many fields as the first few were given, where a literal or `Object.create` has room for four.
 */
function blankFor(kind: KindInfo, prototype: object): Blank {
  let Blank = blanks.get(kind)
  if (Blank?.prototype !== prototype) {
    Blank = Object.assign(function () {}, { prototype }) as unknown as Blank
    blanks.set(kind, Blank)
  }
  return Blank
}

/**
 * Returns a function that copies fields into a new tagged record, with this prototype if one is given. Once it is hot,
 * it is fastest for fields with the keys of `sample`.
 *
 * @param wrap - Makes the value from the record, where they differ.
 */
export function recordMaker(
  family: Hierarchy,
  kind: KindInfo,
  sample: Fields,
  prototype: object = Object.prototype,
  wrap: Maker = (record) => record,
): Maker {
  const { tagField } = family
  const Blank = blankFor(kind, prototype)
  const copy: Maker = (fields) => wrap(fillRecord(new Blank(), family, kind, fields))
  const keys = Object.keys(sample)
  const stored = keys.filter((key) => key !== tagField)
  if (keys.length > 64 || [tagField, ...stored].some((key) => !key || key in prototype)) return copy

  const later = stored.slice(UNROLLED)
  function storeLater(record: Fields, fields: Fields): unknown {
    for (const key of later) record[key] = fields[key]
    return wrap(record)
  }
  const padded = [...stored, ...Array<string>(UNROLLED).fill('')]
  const fits = (fields: Fields) => hasKeys(fields, keys)
  const finish = later.length > 0 ? storeLater : wrap
  const from = (template: typeof makers.shared) =>
    template(Blank, tagField, kind.tag, fits, copy, finish, ...(padded as Six))
  const cold = from(makers.shared)
  const isHot = meter(() => makers.price() / SAVING)
  const maker: Maker = (fields) => (maker.hot ?? (isHot() ? (maker.hot = from(makers.best())) : cold))(fields)
  return maker
}
