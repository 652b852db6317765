import type { FamilyCore } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import { furtherOf, loopsByKind, memberLoop, pairLoop, STRETCH } from './loops/index.ts'
import type { Items, KindLoops, MemberLoop, Sweepable } from './loops/index.ts'
import type { Pass } from './pass.ts'
import type { Selection } from './selection.ts'
import type { Storage } from './storage.ts'
import type { Segment } from './store.ts'

/** What a segment reads of its list. */
export interface Slots {
  readonly family: FamilyCore
  readonly storage: Storage
  /** Counts the edits after which a segment's slots are out of date: a compaction, or a change of kind. */
  readonly moves: number
  slotOf(id: number): number
}

/** Some of a list's members. Nothing is copied. */
export class ListSegment implements Segment, Sweepable {
  readonly length: number
  start = 0
  readonly kind: KindInfo | undefined
  /** Data in a group, values otherwise. It is empty where the members can be reached only one by one. */
  readonly items: Items
  readonly storage: Storage
  /** The members' slots, unless they are simply the first `length`. */
  private readonly slots: Int32Array | undefined
  private readonly list: Slots
  private readonly selection: Selection
  private readonly moves: number
  private readonly holdsValues: boolean

  constructor(list: Slots, selection: Selection, length: number, items: Items, slots?: Int32Array, kind?: KindInfo) {
    this.length = length
    this.kind = kind
    this.items = items
    this.storage = list.storage
    this.slots = slots
    this.list = list
    this.selection = selection
    this.moves = list.moves
    this.holdsValues = !kind || !list.family.representation.data
  }

  /** So that taking and deleting the first member, as from a queue, does not go over the same holes each time. */
  skipLeadingHoles(): void {
    while (this.start < this.length && this.read(this.start) === undefined) this.start++
  }

  idAt(at: number): number {
    return this.storage.ids.idAt(this.slots ? this.slots[at]! : at)
  }

  read(at: number): unknown {
    const { list } = this
    if (list.moves === this.moves) return this.storage.values[this.slots ? this.slots[at]! : at]
    const slot = list.slotOf(this.idAt(at))
    return slot >= 0 && this.selection.admits(list.storage.kinds[slot]!) ? list.storage.values[slot] : undefined
  }

  note(what: 'value' | 'id', at: number, item: unknown): unknown {
    return what === 'id' ? this.idAt(at) : this.holdsValues ? item : this.storage.values[this.slots![at]!]
  }

  borrow(at: number): unknown {
    return this.read(at)
  }

  /** A list lends the value itself, so there is nothing to store. */
  settle(): void {}

  sweep(pass: Pass, total: unknown): unknown {
    const { items, length } = this
    const { at } = pass
    if (at >= items.length) return total
    const warming = (pass.loops as KindLoops | undefined)?.[this.kind!.index] ?? this.loopFor(pass)
    if (warming === null) return total
    const end = Math.min(length, at + STRETCH)
    return warming.loopFor(pass, end - at)(pass, total, this, items, end, furtherOf(pass))
  }

  pairSweep(pass: Pass, columns: Segment): ((row: number) => void) | undefined {
    if (!(columns instanceof ListSegment) || !this.items.length || !columns.items.length) return undefined
    const families = [this.list.family, columns.list.family]
    const handler = this.kind && columns.kind && pass.handlerFor(families, [this.kind, columns.kind])
    const holdValues = this.holdsValues && columns.holdsValues
    if (!handler && !holdValues) return undefined
    const warming = pairLoop(pass, pass.found && !holdValues ? 'value' : false, handler)
    const further = furtherOf(pass)
    return (row) => {
      const { at } = pass
      const end = Math.min(columns.length, at + STRETCH)
      pass.at = warming.loopFor(pass, end - at)(pass, this, row, columns, at, end, further)
    }
  }

  /** The loop for these members, or `null` if only the operation's own call can serve their data. */
  private loopFor(pass: Pass): MemberLoop | null {
    const { kind } = this
    const families = pass.build?.families
    if (kind === undefined || families?.length !== 1 || families[0] !== this.list.family) {
      return this.holdsValues ? memberLoop(pass) : null
    }
    const loops = (pass.loops ??= loopsByKind(pass)) as KindLoops
    if (loops[kind.index] !== undefined) return loops[kind.index]!
    const handler = pass.handlerFor(families, [kind])
    return (loops[kind.index] = handler ? memberLoop(pass, handler) : null)
  }
}
