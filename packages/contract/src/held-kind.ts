import { formerKind, type FamilyCore } from './family/core.ts'
import type { KindInfo } from './family/hierarchy.ts'
import { originOf } from './family/origin.ts'
import { isObject } from './objects.ts'

/** The kind of a value that a collection may hold. Unlike `kindOf`, this also knows the values of a retracted kind. */
export function heldKind(family: FamilyCore, x: unknown): KindInfo | undefined {
  const { representation, retracted } = family
  const kind = representation.kindOf(x)
  if (kind || retracted.size === 0 || !isObject(x)) return kind
  // Where values wrap their data, tagged data is no value.
  return representation.data && originOf(x)?.family !== family ? undefined : formerKind(family, x)
}
