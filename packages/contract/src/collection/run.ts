import type { KindInfo } from '../family/hierarchy.ts'
import type { Layout } from './layout.ts'
import type { Scope } from './scope.ts'
import type { Store } from './store.ts'

/**
 * A stretch of members that one pass will meet: a whole ordered view, or one group. Nothing is copied. Its length is
 * fixed, so members added later are not met, and `read` follows whatever has happened to the others.
 */
export class Run {
  readonly scope: Scope
  readonly store: Store
  readonly layout: Layout
  /** The store's `moves` when the pass began. While they are equal, `items` and `slots` can be trusted. */
  readonly moves: number
  readonly length: number
  /** The members' slots, unless they are simply the first `length`. */
  readonly slots: Int32Array | undefined
  /** What a tight loop reads: data in a group, values otherwise. Without it, members are reached by `read`. */
  readonly items: unknown[] | undefined
  /** A group's kind. */
  readonly kind: KindInfo | undefined
  /** Where a tight loop stopped, and the next one starts. */
  stop = 0
  /** In a pair loop, where it stopped in the other run. */
  otherStop = 0

  constructor(scope: Scope, length: number, slots: Run['slots'], items: Run['items'], kind: Run['kind']) {
    this.scope = scope
    this.store = scope.store
    this.layout = scope.store.layout
    this.moves = scope.store.moves
    this.length = length
    this.slots = slots
    this.items = items
    this.kind = kind
  }

  idAt(at: number): number {
    return this.layout.ids.idAt(this.slots ? this.slots[at]! : at)
  }

  /** A member's value now, or `undefined` if it has been deleted or has left the view. */
  read(at: number): unknown {
    const { store } = this
    if (store.moves === this.moves) return this.layout.values[this.slots ? this.slots[at]! : at]
    const slot = store.slotOf(this.idAt(at))
    return slot >= 0 && this.scope.admits(store.layout.kinds[slot]!) ? store.layout.values[slot] : undefined
  }
}
