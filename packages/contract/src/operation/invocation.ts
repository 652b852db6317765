import { kindOfValue, taggedKind, type FamilyCore } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import type { Fields } from '../objects.ts'
import type { Definition } from './definition.ts'
import type { Signature } from './signature.ts'

/** A call, whole, for a case that may pass it on. */
export interface Invocation {
  /** What it is dispatched on. A kind may stand for another that no case tells apart from it. */
  readonly kinds: Signature
  /** The data of the dispatched arguments, then the further arguments. */
  readonly data: readonly unknown[]
  /** The dispatched arguments themselves, as far as they are known. */
  readonly values: readonly unknown[]
}

/** The kind that data shows, or else `known`. The data of a foreign kind can be anything, so it is never asked. */
export function kindOfData(family: FamilyCore, data: unknown, known: KindInfo): KindInfo {
  if (known.native && family.representation.data) return known
  return kindOfValue(family, data) ?? taggedKind(family, data) ?? known
}

/** The arguments of a call, with a new value around the data of any that is not known. */
export function argumentsOf({ families }: Definition, { kinds, data, values }: Invocation): unknown[] {
  return data.map((each, at) => {
    const family = families[at]
    if (!family || at in values) return family ? values[at] : each
    const kind = kindOfData(family, each, kinds[at]!)
    if (kind.index < 0) return each
    // The fields of a foreign kind are `{ value }`.
    return family.representation.share?.((kind.native ? { value: each } : each) as Fields, kind) ?? each
  })
}
