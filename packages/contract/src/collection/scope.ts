import { isUnder, type KindInfo } from '../family/hierarchy.ts'
import type { Layout } from './layout.ts'
import { withRoom } from './room.ts'
import { Run } from './run.ts'
import type { Store } from './store.ts'

/** The slots of an ordered `only` view, kept from one pass to the next while nothing has moved. */
interface Selection {
  readonly moves: number
  slots: Int32Array
  length: number
  scanned: number
}

/** Says that a pass or iterator has finished with what `begin` gave it. */
export function end(runs: readonly Run[]): void {
  if (runs[0]) runs[0].layout.readers--
}

/** Which members a view has, and in what order. */
export class Scope {
  readonly store: Store
  /** A member is in the view if it is under all of these. */
  readonly keys: readonly KindInfo[]
  readonly isGrouped: boolean
  private readonly admitted: KindInfo[] = []
  private readonly mask: boolean[] = []
  private selection: Selection | undefined = undefined

  constructor(store: Store, keys: readonly KindInfo[], isGrouped: boolean) {
    this.store = store
    this.keys = keys
    this.isGrouped = isGrouped
    Object.preventExtensions(this) // as in Store
  }

  get size(): number {
    const { size, counts } = this.store
    return this.keys.length ? this.kinds().reduce((total, { index }) => total + (counts[index] ?? 0), 0) : size
  }

  /** Whether members of the kind with this index are in the view. */
  admits(index: number): boolean {
    if (index >= this.mask.length) this.kinds()
    return this.mask[index]!
  }

  /** The members as they are now, for one pass or iterator to go through. Hand them to {@link end} afterwards. */
  begin(): Run[] {
    this.store.tidy()
    const runs = this.runs()
    if (runs.length > 0) this.store.layout.readers++
    return runs
  }

  private runs(): Run[] {
    const { store } = this
    const { layout } = store
    // One kind is in the same order grouped or not, and grouped is faster.
    if (this.isGrouped || (this.keys.length && this.kinds().length === 1)) {
      const groups = store.groups()
      const runs = []
      for (const kind of this.kinds()) {
        const group = groups[kind.index]
        if (group) runs.push(new Run(this, group.length, group.slots, group.mixed ? undefined : group.items, kind))
      }
      return runs
    }
    if (!this.keys.length) return [new Run(this, layout.values.length, undefined, layout.values, undefined)]
    const { length, slots } = this.select(layout)
    return [new Run(this, length, slots, undefined, undefined)]
  }

  /** The kinds in the view, those that the family has gained since the last call included. */
  private kinds(): readonly KindInfo[] {
    const { kinds } = this.store.family
    while (this.mask.length < kinds.length) {
      const kind = kinds[this.mask.length]!
      const admitted = this.keys.every((key) => isUnder(kind, key))
      this.mask.push(admitted)
      if (admitted) this.admitted.push(kind)
    }
    return this.admitted
  }

  private select({ values, kinds }: Layout): Selection {
    const { moves } = this.store
    if (this.selection?.moves !== moves) {
      this.selection = { moves, slots: new Int32Array(this.size), length: 0, scanned: 0 }
    }
    const { selection } = this
    for (let slot = selection.scanned; slot < values.length; slot++) {
      if (values[slot] === undefined || !this.admits(kinds[slot]!)) continue
      selection.slots = withRoom(selection.slots, selection.length + 1)
      selection.slots[selection.length++] = slot
    }
    selection.scanned = values.length
    return selection
  }
}
