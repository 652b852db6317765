import { isUnder, type Hierarchy, type KindInfo } from '../family/hierarchy.ts'

/** Which kinds a view has, and whether it has them one after another. */
export class Selection {
  /** A member is in the view if it is under all of these. */
  readonly keys: readonly KindInfo[]
  readonly isGrouped: boolean
  private readonly family: Hierarchy
  private readonly admitted: KindInfo[] = []
  private readonly mask: boolean[] = []
  /** Kept, so that a store can remember what it found for `world.grouped()` from one frame to the next. */
  private readonly narrower = new Map<KindInfo, Selection>()
  private asGrouped: Selection | undefined = undefined

  constructor(family: Hierarchy, keys: readonly KindInfo[], isGrouped: boolean) {
    this.family = family
    this.keys = keys
    this.isGrouped = isGrouped
    // Vue leaves an object that cannot be extended unproxied, which keeps the identity checks here true.
    Object.preventExtensions(this)
  }

  only(key: KindInfo): Selection {
    const { narrower, keys } = this
    if (!narrower.has(key)) narrower.set(key, new Selection(this.family, [...keys, key], this.isGrouped))
    return narrower.get(key)!
  }

  grouped(): Selection {
    return this.isGrouped ? this : (this.asGrouped ??= new Selection(this.family, this.keys, true))
  }

  /** Whether members of the kind with this index are in the view. */
  admits(index: number): boolean {
    if (index >= this.mask.length) this.kinds()
    return this.mask[index]!
  }

  /** The kinds in the view, those that the family has gained since the last call included. */
  kinds(): readonly KindInfo[] {
    const { kinds } = this.family
    while (this.mask.length < kinds.length) {
      const kind = kinds[this.mask.length]!
      const admitted = this.keys.every((key) => isUnder(kind, key))
      this.mask.push(admitted)
      if (admitted) this.admitted.push(kind)
    }
    return this.admitted
  }

  /** How many members are in the view, given how many each kind has. */
  sizeOf(counts: readonly number[]): number {
    return this.kinds().reduce((total, { index }) => total + (counts[index] ?? 0), 0)
  }
}
