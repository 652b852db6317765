import type { FamilyCore } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import { copierOf, type Copier } from './copier.ts'
import { Loans } from './loans.ts'
import { resized } from './room.ts'
import { Table } from './table.ts'

/**
 * One kind's table in one collection, with what its passes need. While a pass or iterator reads it, a member that
 * leaves makes a hole, so that the others keep their rows. Otherwise the last row fills the gap at once.
 */
export class Shelf {
  readonly family: FamilyCore
  readonly table: Table
  readonly copier: Copier
  readonly loans: Loans
  /** The rows that are holes, and a 1 for each of them. */
  readonly holes: number[] = []
  isHole = new Uint8Array(0)
  /** The passes and iterators that rely on the rows as they are. An iterator that is dropped stays counted. */
  readers = 0
  /** Counts the times that rows have moved under readers, who must then find their members by id. */
  epoch = 0
  /** Whether the user has columns that are still good, and may write to them at any time. */
  isExposed = false
  private readonly owner: symbol
  private readonly onMove: (id: number, row: number) => void
  private checkedLayout = -1
  private canAssign = false

  constructor(family: FamilyCore, kind: KindInfo, owner: symbol, onMove: Shelf['onMove']) {
    this.family = family
    this.table = new Table(kind, family.tagField)
    this.copier = copierOf(family, kind)
    this.loans = new Loans(this)
    this.owner = owner
    this.onMove = onMove
  }

  /** A new value with the fields that a row of the table, or of an excerpt from it, has now. */
  copy(row: number, table = this.table): unknown {
    if (table !== this.table) return this.copier.copy(table, row, false, this.owner)
    if (this.checkedLayout !== table.layout) {
      this.checkedLayout = table.layout
      this.canAssign = this.copier.canAssign(table)
    }
    return this.copier.copy(table, row, this.canAssign, this.owner)
  }

  /** The same, with what a running handler has written so far. */
  read(row: number): unknown {
    this.loans.flushRow(row)
    return this.copy(row)
  }

  hasHoleAt(row: number): boolean {
    return row < this.isHole.length && this.isHole[row] === 1
  }

  /** Tells running handlers that the member in this row is no longer the one that they were given. */
  release(row: number): void {
    const { watchers } = this.table
    // Backwards, since a watcher may leave the list.
    for (let at = watchers.length; at-- > 0;) watchers[at]!.leaving(row)
    this.loans.leaving(row)
    this.isExposed = false
  }

  remove(row: number): void {
    const { table, holes } = this
    this.release(row)
    if (this.readers === 0) return this.fill(row)
    if (row >= this.isHole.length) this.isHole = resized(this.isHole, table.ids.length)
    this.isHole[row] = 1
    holes.push(row)
    // The reader may be an iterator that will never finish.
    if (holes.length > (table.length >>> 1) + 64 && table.watchers.length === 0 && this.loans.isIdle) this.tidy()
  }

  /** Closes the holes. */
  tidy(): void {
    const { table, holes } = this
    if (holes.length === 0) return
    if (this.readers > 0) {
      table.ids = table.ids.slice()
      this.dismissReaders()
    }
    // From the end, so that the row that fills a hole is never one itself.
    for (const row of Int32Array.from(holes.splice(0)).sort().reverse()) {
      this.isHole[row] = 0
      this.fill(row)
    }
    if (this.isHole.length > table.ids.length) this.isHole = new Uint8Array(0)
  }

  /** Makes the readers so far go on by id. */
  dismissReaders(): void {
    this.readers = 0
    this.epoch++
    this.loans.stopSweeps()
    for (const watcher of this.table.watchers) watcher.reshaped()
  }

  private fill(row: number): void {
    const { table } = this
    table.remove(row)
    if (row === table.length) return
    this.loans.moved(table.length, row)
    this.onMove(table.ids[row]!, row)
  }
}
