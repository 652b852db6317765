import { dataOf, type FamilyCore } from '../family/core.ts'
import type { Items } from './loops/index.ts'
import { withRoom } from './room.ts'

/** The members of one kind, in insertion order. */
export interface Group {
  /** What a tight loop hands to the kind's handler. */
  readonly items: Items
  /** Each member's slot in the storage. */
  slots: Int32Array
  length: number
}

/** The members in insertion order, and their kinds. */
interface Slots {
  readonly values: Items
  readonly kinds: Uint16Array
}

/** A list's members by kind. It is filled when a grouped pass begins, so `add` does no work for it. */
export class Groups {
  readonly byKind: (Group | undefined)[] = []
  /** For each slot grouped so far, its place in its group. */
  private places = new Int32Array(0)
  private grouped = 0
  private readonly family: FamilyCore
  private readonly storage: Slots

  constructor(family: FamilyCore, storage: Slots) {
    this.family = family
    this.storage = storage
  }

  /** Takes in the members added since the last call. `counts` has the number of members of each kind. */
  catchUp(counts: readonly number[]): void {
    const { byKind, family } = this
    const { values, kinds } = this.storage
    if (this.grouped === values.length) return
    while (byKind.length < counts.length) byKind.push(undefined)
    const places = (this.places = withRoom(this.places, values.length))
    const wraps = family.representation.data !== undefined || family.representation.isSpecial !== undefined
    for (let slot = this.grouped; slot < values.length; slot++) {
      const value = values[slot]
      if (value === undefined) continue
      const kind = kinds[slot]!
      const group = (byKind[kind] ??= emptyGroup(values, counts[kind]!))
      const place = group.length++
      if (place === group.slots.length) group.slots = withRoom(group.slots, place + 1)
      group.slots[place] = slot
      places[slot] = place
      group.items[place] = wraps ? itemFor(family, value) : value
    }
    this.grouped = values.length
  }

  /** Closes the holes, just before the storage closes its own. */
  compact(): void {
    const { byKind, places, grouped } = this
    const { values, kinds } = this.storage
    for (const group of byKind) if (group) group.length = 0
    let to = 0
    for (let from = 0; from < grouped; from++) {
      if (values[from] === undefined) continue
      const group = byKind[kinds[from]!]!
      const place = group.length++
      group.items[place] = group.items[places[from]!]
      group.slots[place] = to
      places[to++] = place
    }
    this.grouped = to
    for (const group of byKind) {
      if (!group) continue
      group.items.length = group.length
      if (group.length < group.slots.length / 2) group.slots = group.slots.slice(0, group.length)
    }
  }

  /** Follows a change to one slot whose kind stays the same. `undefined` deletes. */
  write(slot: number, value: unknown): void {
    if (slot >= this.grouped) return
    const item = value === undefined ? value : itemFor(this.family, value)
    this.byKind[this.storage.kinds[slot]!]!.items[this.places[slot]!] = item
  }

  /** Tells the loops that are still running that these groups are no longer kept up to date. */
  abandon(): void {
    for (const group of this.byKind) group?.items.fill(undefined)
  }
}

const emptyGroup = (values: readonly unknown[], room: number): Group => ({
  // All of these are about to be overwritten. A slice is a packed array, which `Array(room)` never becomes.
  items: values.slice(0, room),
  slots: new Int32Array(room),
  length: 0,
})

/** A value's data, unless the value has cases of its own, which only the operation's own call can find. */
const itemFor = (family: FamilyCore, value: unknown): unknown =>
  family.representation.isSpecial?.(value) ? undefined : dataOf(family, value)
