import type { Items } from '../collection/loops/index.ts'
import { dataOf, type FamilyCore } from '../family/core.ts'
import type { Fields } from '../objects.ts'
import type { Holes } from './holes.ts'
import type { Rows } from './rows.ts'

/** What loans need of their shelf. */
interface Lender {
  readonly family: FamilyCore
  readonly rows: Rows
  readonly holes: Holes
  readonly isExposed: boolean
  copy(row: number): unknown
}

/** An ordinary value that stands for a row while handlers have it. */
interface Loan {
  /** Its row, or -1 once the member has been deleted or replaced. */
  row: number
  readonly value: unknown
  readonly data: Fields
  /** While the user has the columns: the data as it was, so that only what a handler changed is stored over them. */
  before: Fields | undefined
}

/**
 * The rows of a shelf that are out as ordinary values, in a collection that is not live. A row has one such value at a
 * time, however passes nest, so no write is lost.
 */
export class Loans {
  /** While a pair pass holds every row: their data, for its tight loop. */
  private items: Items | undefined = undefined
  private readonly shelf: Lender
  /** The loans to running handlers, innermost last. */
  private readonly running: Loan[] = []
  /** The loans to pair passes by row, and how many segments need them. */
  private held: (Loan | undefined)[] = []
  private holders = 0

  constructor(shelf: Lender) {
    this.shelf = shelf
  }

  get isIdle(): boolean {
    return this.running.length === 0 && this.holders === 0
  }

  /** The first row from `start` on that may be out, or `end` if none before it is. */
  firstOut(start: number, end: number): number {
    if (start < this.held.length) return start
    for (const { row } of this.running) if (row >= start && row < end) end = row
    return end
  }

  isOutAs(row: number, data: Fields): boolean {
    return this.find(row)?.data === data
  }

  /** The value that is out for a row, if any is. */
  valueOut(row: number): unknown {
    return this.find(row)?.value
  }

  /** A value for one call of a handler. `settle` must follow. */
  lend(row: number): unknown {
    const loan = this.find(row) ?? this.create(row)
    this.running.push(loan)
    return loan.value
  }

  settle(): void {
    this.store(this.running.pop()!)
  }

  /** Lends the first `length` rows until `letGo`: a pair pass meets each many times, and copies it once. */
  hold(length: number): Items {
    const items = (this.items ??= [])
    this.holders++
    for (let row = items.length; row < length; row++) {
      items.push(this.shelf.holes.has(row) ? undefined : (this.held[row] = this.find(row) ?? this.create(row)).data)
    }
    return items
  }

  /** The value whose data `hold` gave for this row. */
  heldValue(row: number): unknown {
    return this.held[row]!.value
  }

  letGo(): void {
    if (--this.holders > 0) return
    const { held } = this
    this.held = []
    this.items = undefined
    for (const loan of held) if (loan) this.store(loan)
  }

  /** Makes the tight loops of pair passes give up, and go on one call at a time. */
  stopSweeps(): void {
    this.items?.fill(undefined)
    this.items = undefined
  }

  flushRow(row: number): void {
    const loan = this.find(row)
    if (loan) this.store(loan)
  }

  /** Stores all that has been written so far, for columns that the user is about to get. */
  expose(): void {
    this.stopSweeps()
    for (const loan of [...this.held, ...this.running]) {
      if (!loan) continue
      this.store(loan)
      loan.before = { ...loan.data }
    }
  }

  leaving(row: number): void {
    const loan = this.find(row)
    if (!loan) return
    loan.row = -1
    if (row < this.held.length) this.held[row] = undefined
    if (this.items && row < this.items.length) this.items[row] = undefined
  }

  moved(from: number, to: number): void {
    const loan = this.find(from)
    if (!loan) return
    loan.row = to
    if (this.held[from] !== loan) return
    this.held[from] = undefined
    this.held[to] = loan
  }

  private find(row: number): Loan | undefined {
    const { running, held } = this
    for (let at = 0; at < running.length; at++) if (running[at]!.row === row) return running[at]
    return row < held.length ? held[row] : undefined
  }

  private create(row: number): Loan {
    const { shelf } = this
    const value = shelf.copy(row)
    const before = shelf.isExposed ? (dataOf(shelf.family, shelf.copy(row)) as Fields) : undefined
    return { row, value, data: dataOf(shelf.family, value) as Fields, before }
  }

  private store(loan: Loan): void {
    const { row, data, before } = loan
    if (row < 0) return
    if (before === undefined) return this.shelf.rows.assign(row, data)
    this.shelf.rows.amend(row, data, before)
    if (this.find(row) === loan) loan.before = { ...data }
  }
}
