import type { Fields } from '../objects.ts'
import type { Hierarchy, KindInfo } from './hierarchy.ts'
import { fillRecord } from './records.ts'

/** Builds one kind's values. */
export interface Maker {
  (fields: Fields): unknown
  /** @deprecated It is never called. */
  hot?: Maker
}

type Blank = new () => Fields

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
 * Returns a function that copies fields into a new tagged record, with this prototype if one is given.
 *
 * @param _sample - Not used.
 * @param wrap - Makes the value from the record, where they differ.
 */
export function recordMaker(
  family: Hierarchy,
  kind: KindInfo,
  _sample: Fields,
  prototype: object = Object.prototype,
  wrap: Maker = (record) => record,
): Maker {
  const Blank = blankFor(kind, prototype)
  return (fields) => wrap(fillRecord(new Blank(), family, kind, fields))
}
