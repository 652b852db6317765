import { dataOf, formerKind, kindOfValue, type FamilyCore } from './family/core.ts'
import type { KindInfo } from './family/hierarchy.ts'
import { originOf } from './family/origin.ts'
import { isObject } from './objects.ts'

/**
 * The kind of a value that a collection may hold. Unlike `kindOfValue`, this knows those of a retracted kind.
 */
export function heldKind(family: FamilyCore, x: unknown): KindInfo | undefined {
  const { representation, retracted } = family
  const kind = kindOfValue(family, x)
  if (kind || retracted.size === 0 || !isObject(x)) return kind
  const origin = originOf(x)
  // Where values wrap their data, tagged data is no value. A strategy need not mark its values.
  const isValue = !representation.data || (origin ? origin.family === family : representation.unwrap?.(x))
  return isValue ? formerKind(family, x) : undefined
}

/** The prototype of the data that `make` gives for a kind which is neither adopted nor foreign. */
export const dataPrototype = (family: FamilyCore, kind: KindInfo): object =>
  Object.getPrototypeOf(dataOf(family, family.representation.maker(kind, {})({})))
