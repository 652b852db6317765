import type { Call } from '../call.ts'
import { furtherOf, pairLoop, type Items, type Sweepable } from '../collection/loops/index.ts'
import type { Pass } from '../collection/pass.ts'
import type { Selection } from '../collection/selection.ts'
import type { Segment } from '../collection/store.ts'
import { dataOf } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import type { Directory } from './directory.ts'
import { fieldUseOf } from './field-use.ts'
import type { Holes } from './holes.ts'
import type { Shelf } from './shelf.ts'
import { memberSweeper, pairSweeper } from './sweeper.ts'

/** What a segment needs of its store, to find a member that has moved. */
export interface Shelves {
  readonly directory: Directory
  readonly shelves: readonly (Shelf | undefined)[]
}

type Sweeper = (total: unknown) => unknown

const NO_ITEMS: Items = []

/** The members that one kind had when a pass or iterator began. A member's place is its row, until rows move. */
export class ShelfSegment implements Segment, Sweepable {
  readonly length: number
  readonly start: number
  readonly kind: KindInfo
  items = NO_ITEMS
  private readonly store: Shelves
  private readonly selection: Selection
  private readonly shelf: Shelf
  private readonly arrangement: number
  private readonly ids: ArrayLike<number>
  /** The shelf's holes, and how many there were at the start. Those never held one of these members. */
  private readonly holes: Holes
  private readonly oldHoles: number
  /** Where `locate` found a member. */
  private found: Shelf
  /** The shelf of each member that has been borrowed and not yet settled. */
  private readonly lenders: Shelf[] = []
  private sweeper: Sweeper | undefined = undefined

  constructor(store: Shelves, selection: Selection, shelf: Shelf) {
    shelf.open()
    this.store = store
    this.selection = selection
    this.found = this.shelf = shelf
    this.arrangement = shelf.arrangement
    this.length = shelf.rows.length
    this.kind = shelf.kind
    this.ids = shelf.rows.ids
    this.holes = shelf.holes
    this.oldHoles = shelf.holes.rows.length
    this.start = shelf.holes.firstUsed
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
    const { found } = this
    this.lenders.push(found)
    if (!found.isLive) return found.loans.lend(row)
    found.visit(row)
    return found.read(row)
  }

  settle(): void {
    const lender = this.lenders.pop()!
    if (lender.isLive) lender.visits.pop()
    else lender.loans.settle()
  }

  sweep(pass: Pass, total: unknown): unknown {
    return this.isInPlace ? (this.sweeper ??= this.sweeperFor(pass))(total) : total
  }

  pairSweep(pass: Pass, columns: Segment): ((row: number) => void) | undefined {
    if (!(columns instanceof ShelfSegment) || this.shelf.isLive !== columns.shelf.isLive) return undefined
    const families = [this.shelf.family, columns.shelf.family]
    const handler = pass.handlerFor(families, [this.kind, columns.kind])
    const { length } = columns
    if (this.shelf.isLive) {
      const sweep = pairSweeper(pass, this.shelf, columns.shelf, length, handler)
      return (row) => void (this.isInPlace && columns.isInPlace && sweep(row))
    }
    if (!this.canHold || !columns.canHold) return undefined
    if (!handler && families.some(({ representation }) => representation.data)) return undefined
    this.hold()
    columns.hold()
    const warming = pairLoop(pass, pass.found !== undefined && 'value', handler)
    const further = furtherOf(pass)
    return (row) => {
      pass.at = warming.loopFor(pass, length - pass.at)(pass, this, row, columns, pass.at, length, further)
    }
  }

  note(_what: 'value' | 'id', at: number): unknown {
    return this.shelf.loans.heldValue(at)
  }

  /** A live collection always hands out references. Any other does so only where a handler cannot tell. */
  private sweeperFor(pass: Pass): Sweeper {
    const { shelf, length } = this
    const { share } = shelf.builder
    const handler = pass.build || share ? pass.handlerFor([shelf.family], [this.kind]) : pass.call
    if (shelf.isLive) {
      const call = handler ?? pass.call
      return memberSweeper(pass, shelf, length, call, handler ? undefined : share, call)
    }
    if (!handler) return (total) => total
    const use = fieldUseOf(handler)
    if (!use) return (total) => this.lendEach(pass, total, handler)
    // A plain function is often made anew for each pass, so all with its source share one loop.
    return memberSweeper(pass, shelf, length, handler, undefined, pass.build ? handler : use)
  }

  /** Gives the handler an ordinary object for each member, up to the first hole. */
  private lendEach(pass: Pass, total: unknown, handler: Call): unknown {
    const { shelf, length, ids } = this
    const { loans, family } = shelf
    const { further } = pass
    const { notes, step, stops } = pass.fold!
    while (pass.at < length && this.isInPlace && !this.holes.has(pass.at) && !(stops && total)) {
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
    return this.shelf.arrangement === this.arrangement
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
    if (this.isInPlace && !this.holes.has(at)) return at
    if (this.holes.isAmongFirst(this.oldHoles, at)) return -1
    const { directory, shelves } = this.store
    const slot = directory.slotOf(this.ids[at]!)
    if (slot < 0 || !this.selection.admits(directory.kinds[slot]!)) return -1
    this.found = shelves[directory.kinds[slot]!]!
    return directory.rows[slot]!
  }
}
