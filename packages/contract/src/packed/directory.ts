import { idArray, Ids } from '../collection/ids.ts'
import { resized, roomFor } from './room.ts'

const VACANT = 0xffff

/** Where the member with each id is. Each id has a slot here, and the slots of deleted members are dropped in time. */
export class Directory {
  /** For each slot, the index of the member's kind, and its row in that kind's shelf. */
  kinds: Uint16Array
  rows: Int32Array
  nextId: number
  /** The number of members. */
  size: number
  private ids: Ids
  private length: number

  /** Begins with a slot for each of `ids`, which `place` must fill. */
  constructor(nextId: number, ids: ArrayLike<number> = []) {
    const listed = idArray(ids.length, nextId)
    listed.set(ids)
    this.ids = new Ids(listed.sort(), nextId)
    this.nextId = nextId
    this.size = this.length = ids.length
    this.kinds = new Uint16Array(ids.length)
    this.rows = new Int32Array(ids.length)
  }

  /** The slot of a member, or -1. */
  slotOf(id: number): number {
    if (!Number.isInteger(id) || id >= this.nextId) return -1
    const slot = this.ids.slotOf(id)
    return slot < 0 || this.kinds[slot] === VACANT ? -1 : slot
  }

  reserve(capacity: number): void {
    if (capacity <= this.rows.length) return
    this.kinds = resized(this.kinds, capacity)
    this.rows = resized(this.rows, capacity)
  }

  /** Gives out `nextId` to the member in this row. */
  add(kind: number, row: number): number {
    if (this.length === this.rows.length) this.makeRoom()
    this.place(this.length++, kind, row)
    this.size++
    return this.nextId++
  }

  place(slot: number, kind: number, row: number): void {
    this.kinds[slot] = kind
    this.rows[slot] = row
  }

  vacate(slot: number): void {
    this.kinds[slot] = VACANT
    if (--this.size < (this.length >>> 2) - 256) this.compact()
  }

  private makeRoom(): void {
    if (this.size < this.length) this.compact()
    else this.reserve(roomFor(this.length))
  }

  private compact(): void {
    const { kinds, rows, ids, length, size, nextId } = this
    const listed = idArray(size, nextId)
    for (let slot = 0, kept = 0; slot < length; slot++) {
      if (kinds[slot] === VACANT) continue
      listed[kept] = ids.idAt(slot)
      kinds[kept] = kinds[slot]!
      rows[kept++] = rows[slot]!
    }
    this.ids = new Ids(listed, nextId)
    this.length = size
    // Under steady churn the arrays keep their size.
    if (rows.length > size + (size >>> 4) + 8 && rows.length < 2 * size + 2048) return
    this.kinds = resized(kinds, roomFor(size))
    this.rows = resized(rows, this.kinds.length)
  }
}
