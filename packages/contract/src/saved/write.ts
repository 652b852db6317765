import { isObject, type Fields } from '../objects.ts'
import { dataOf, formerKind, refuseValue, type FamilyCore } from '../family/core.ts'
import { fillRecord } from '../family/records.ts'
import type { SavedCollection } from '../types/saved.ts'

export const FORMAT_VERSION = 1

/** A plain, tagged, shallow copy of a value, even if its kind has been retracted. */
export function plainCopy(family: FamilyCore, value: unknown): Fields {
  const kind =
    family.representation.kindOf(value) ??
    formerKind(family, value as Fields) ??
    refuseValue(family, value, 'collection.toJSON')
  let fields = family.representation.fields?.(value, kind) ?? (dataOf(family, value) as Fields)
  // An adopted class may keep its state in private fields, which only its own `toJSON` can reach.
  if (kind.native && typeof fields.toJSON === 'function') {
    const stated: unknown = fields.toJSON()
    if (isObject(stated)) fields = stated
  }
  return fillRecord({}, family, kind, fields)
}

/** The saved form of these members, in the order given. */
export function writeSaved(
  family: FamilyCore,
  entries: Iterable<readonly [id: number, value: unknown]>,
  nextId: number,
): SavedCollection {
  const members = Array.from(entries, ([id, value]) => [id, plainCopy(family, value)] as const)
  return { formatVersion: FORMAT_VERSION, nextId, members }
}
