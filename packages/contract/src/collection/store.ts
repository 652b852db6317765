import type { FamilyCore } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import type { Pass } from './pass.ts'
import type { Selection } from './selection.ts'

/** Where a collection keeps its members. Views, passes and iterators reach them through this alone. */
export interface Store {
  readonly family: FamilyCore
  readonly size: number
  /** The number of members of each kind, by index. It may end before the kinds that have none. */
  readonly counts: readonly number[]
  /** The id that the next member will get. */
  readonly nextId: number
  add(value: unknown): number
  get(id: number): unknown
  set(id: number, value: unknown): void
  delete(id: number): boolean
  clear(): void
  idOf(member: unknown): number | undefined
  /** In a store that holds its members by value: the id of the member that this data is a reference to, if any. */
  idOfReference?(data: object): number | undefined
  /** The selected members as they are now, for one pass or iterator. Hand them to `close` afterwards. */
  open(selection: Selection): readonly Segment[]
  close(segments: readonly Segment[]): void
}

/**
 * Members that a pass meets one after another: a whole ordered view, or one kind. Its length is fixed, so members
 * added later are not met, and it follows whatever happens to the others.
 */
export interface Segment {
  readonly length: number
  /** The place to begin at. The members before it have left. */
  readonly start: number
  /** The kind that its members had when it was opened, if they had one. */
  readonly kind: KindInfo | undefined
  idAt(at: number): number
  /** A member's value now, or `undefined` if it has been deleted or has left the view. */
  read(at: number): unknown
  /** As `read`, for a handler that may write to the value. `settle` follows, whether it returns or throws. */
  borrow(at: number): unknown
  settle(at: number, borrowed: unknown): void
  /**
   * Meets members in a tight loop from `pass.at` on, and leaves `pass.at` at the first that it has not met. It may stop
   * anywhere: when it gets no further, the pass meets one member through `borrow`, and tries again.
   */
  sweep(pass: Pass, total: unknown): unknown
  /** For a pair pass, a function that likewise meets the member at `row` with those of `columns`, if there can be one. */
  pairSweep(pass: Pass, columns: Segment): ((row: number) => void) | undefined
}
