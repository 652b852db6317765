// What writing and reading a saved form share.
import { dataOf, formerKind, refuseValue, type FamilyCore } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import { fillRecord } from '../family/records.ts'
import { heldKind } from '../held-kind.ts'
import { isObject, type Fields } from '../objects.ts'
import { ownFields } from '../reference-fields.ts'

export const FORMAT_VERSION = 1

/** The fields of a saved form that list paths, each named for what is there. */
export const MARKS = ['values', 'plain', 'dates', 'undefineds', 'negativeZeros'] as const
export type Mark = (typeof MARKS)[number]

/** Nothing deeper in a member than this is recorded, so that restoring cannot overflow the stack. */
export const MAX_DEPTH = 1000

/** A path as a message shows it: `member 3, at cargo[0].name`. */
export function showPath([id, ...keys]: readonly unknown[]): string {
  const steps = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('')
  return `member ${id}${steps && `, at ${steps.replace(/^\./, '')}`}`
}

/** The kind of a member, even if that has been retracted. */
export const kindOfMember = (family: FamilyCore, value: unknown): KindInfo =>
  heldKind(family, value) ??
  formerKind(family, dataOf(family, value) as Fields) ??
  refuseValue(family, value, 'collection.toJSON')

/** What there is to save of a value. */
export function fieldsToSave(family: FamilyCore, value: unknown, kind: KindInfo): Fields {
  const fields = family.representation.fields?.(value, kind) ?? ownFields(dataOf(family, value) as Fields)
  // An adopted class may keep its state in private fields, which only its own `toJSON` can reach.
  const stated: unknown = kind.native && typeof fields.toJSON === 'function' && fields.toJSON()
  return isObject(stated) ? stated : fields
}

/** A plain, tagged, shallow copy of a value. */
export const plainCopy = (family: FamilyCore, value: unknown, kind: KindInfo): Fields =>
  fillRecord({}, family, kind, fieldsToSave(family, value, kind))
