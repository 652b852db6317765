import { dataOf, formerKind, type FamilyCore } from './family/core.ts'
import type { KindInfo } from './family/hierarchy.ts'
import { originOf } from './family/origin.ts'
import { isObject } from './objects.ts'

/**
 * The kind of a value that a collection may hold. Unlike `kindOf`, this knows the values of a retracted kind, and no
 * bare things.
 */
export function heldKind(family: FamilyCore, x: unknown): KindInfo | undefined {
  const { representation, retracted } = family
  const kind = representation.kindOf(x)
  if (kind) return !representation.toValue || representation.toValue(x) === x ? kind : undefined
  if (retracted.size === 0 || !isObject(x)) return undefined
  // Where values wrap their data, tagged data is no value.
  return representation.data && originOf(x)?.family !== family ? undefined : formerKind(family, x)
}

/** The prototype of the data that `make` gives for a kind which is neither adopted nor foreign. */
export const dataPrototype = (family: FamilyCore, kind: KindInfo): object =>
  Object.getPrototypeOf(dataOf(family, family.representation.maker(kind, {})({})))
