import type { Call } from '../call.ts'
import { furtherOf, pairLoop } from '../collection/loops/index.ts'
import type { Items, Sweepable } from '../collection/loops/index.ts'
import type { Pass } from '../collection/pass.ts'
import type { Selection } from '../collection/selection.ts'
import type { Segment } from '../collection/store.ts'
import { dataOf } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import type { Directory } from './directory.ts'
import type { Shelf } from './shelf.ts'
import { Sweeper } from './sweeper.ts'

/** What a segment needs of its store, to find a member that has moved. */
export interface Shelves {
  readonly directory: Directory
  readonly shelves: readonly (Shelf | undefined)[]
}

const NO_ITEMS: Items = []

/** The members that one kind had when a pass or iterator began. A member's place is its row, until rows move. */
export class ShelfSegment implements Segment, Sweepable {
  readonly length: number
  readonly kind: KindInfo
  readonly start = 0
  items = NO_ITEMS
  private readonly store: Shelves
  private readonly selection: Selection
  private readonly shelf: Shelf
  private readonly epoch: number
  private readonly ids: ArrayLike<number>
  /** Where `locate` found a member. */
  private found: Shelf
  /** The shelf of each member that has been borrowed and not yet settled. */
  private readonly lenders: Shelf[] = []
  /** In a pass over single members: what takes their data, and what runs it with a cursor, if there are such. */
  private handler: Call | undefined | null = null
  private sweeper: Sweeper | undefined = undefined

  constructor(store: Shelves, selection: Selection, shelf: Shelf) {
    shelf.tidy()
    shelf.readers++
    this.store = store
    this.selection = selection
    this.found = this.shelf = shelf
    this.epoch = shelf.epoch
    this.length = shelf.table.length
    this.kind = shelf.table.kind
    this.ids = shelf.table.ids
  }

  close(): void {
    const { shelf } = this
    if (this.items !== NO_ITEMS) shelf.loans.letGo()
    if (this.isInPlace && --shelf.readers === 0) shelf.tidy()
  }

  idAt(at: number): number {
    return this.ids[at]!
  }

  read(at: number): unknown {
    const row = this.locate(at)
    return row < 0 ? undefined : this.found.read(row)
  }

  borrow(at: number): unknown {
    const row = this.locate(at)
    if (row < 0) return undefined
    this.lenders.push(this.found)
    return this.found.loans.lend(row)
  }

  settle(): void {
    this.lenders.pop()!.loans.settle()
  }

  sweep(pass: Pass, total: unknown): unknown {
    if (this.handler === null) {
      const { family } = this.shelf
      const takesData = pass.build === undefined && family.representation.data === undefined
      this.handler = takesData ? pass.call : pass.handlerFor([family], [this.kind])
      this.sweeper = this.handler && Sweeper.for(pass, this.shelf, this.handler)
    }
    if (this.handler === undefined || !this.isInPlace) return total
    return this.sweeper ? this.sweeper.sweep(pass, total, this.length) : this.lendEach(pass, total, this.handler)
  }

  pairSweep(pass: Pass, columns: Segment): ((row: number) => void) | undefined {
    if (!(columns instanceof ShelfSegment) || !this.canHold || !columns.canHold) return undefined
    const families = [this.shelf.family, columns.shelf.family]
    const handler = pass.handlerFor(families, [this.kind, columns.kind])
    if (!handler && families.some(({ representation }) => representation.data)) return undefined
    this.hold()
    columns.hold()
    const warming = pairLoop(pass, pass.found !== undefined && 'value', handler)
    const further = furtherOf(pass)
    const { length } = columns
    return (row) => {
      pass.at = warming.loopFor(pass, length - pass.at)(pass, this, row, columns, pass.at, length, further)
    }
  }

  note(_what: 'value' | 'id', at: number): unknown {
    return this.shelf.loans.heldValue(at)
  }

  /** Gives the handler an ordinary object for each member, up to the first hole. */
  private lendEach(pass: Pass, total: unknown, handler: Call): unknown {
    const { shelf, length, ids } = this
    const { loans, family } = shelf
    const { further } = pass
    const { notes, step, stops } = pass.fold!
    while (pass.at < length && this.isInPlace && !shelf.hasHoleAt(pass.at) && !(stops && total)) {
      const row = pass.at++
      const value = loans.lend(row)
      const data = dataOf(family, value)
      let result
      try {
        result =
          further.length === 0
            ? handler(data)
            : further.length === 1
              ? handler(data, further[0])
              : handler(data, ...further)
      } finally {
        loans.settle()
      }
      total = step(total, notes === 'id' ? ids[row] : value, result, pass)
    }
    return total
  }

  private get isInPlace(): boolean {
    return this.shelf.epoch === this.epoch
  }

  /** Held rows are stored when the pass ends. One who has the columns could tell, so then each call stores its own. */
  private get canHold(): boolean {
    return this.isInPlace && !this.shelf.isExposed
  }

  private hold(): void {
    if (this.items === NO_ITEMS) this.items = this.shelf.loans.hold(this.length)
  }

  /** The row of the member that was at this place, in the shelf `found`; or -1 if it is no longer in the view. */
  private locate(at: number): number {
    this.found = this.shelf
    if (this.isInPlace && !this.shelf.hasHoleAt(at)) return at
    const { directory, shelves } = this.store
    const slot = directory.slotOf(this.ids[at]!)
    if (slot < 0 || !this.selection.admits(directory.kinds[slot]!)) return -1
    this.found = shelves[directory.kinds[slot]!]!
    return directory.rows[slot]!
  }
}
