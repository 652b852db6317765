import { isUnder, type Hierarchy, type KindInfo } from '../family/hierarchy.ts'

/** Which kinds a view has, and whether it has them one after another. */
export class Selection {
  /** A member is in the view if it is under all of these. */
  readonly keys: readonly KindInfo[]
  readonly isGrouped: boolean
  private readonly family: Hierarchy
  private admitted: KindInfo[] = []
  private mask: boolean[] = []
  private changesSeen = -1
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
    this.kinds()
    return this.mask[index]!
  }

  /** The kinds in the view, as the family is now. */
  kinds(): readonly KindInfo[] {
    const { kinds, changes } = this.family
    if (this.changesSeen !== changes.count) {
      this.changesSeen = changes.count
      this.mask = kinds.map((kind) => this.keys.every((key) => isUnder(kind, key)))
      this.admitted = kinds.filter(({ index }) => this.mask[index])
    }
    return this.admitted
  }

  /** How many members are in the view, given how many each kind has. */
  sizeOf(counts: readonly number[]): number {
    return this.kinds().reduce((total, { index }) => total + (counts[index] ?? 0), 0)
  }
}
