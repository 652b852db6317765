import type { Call } from '../call.ts'
import type { Fold } from '../collection/folds.ts'
import type { Pass } from '../collection/pass.ts'
import { Warming } from '../collection/loops/warming.ts'
import { cursorsFor, freeCursor, type Cursor } from './cursor.ts'
import { fieldUseOf, type FieldUse } from './field-use.ts'
import { cursorLoops } from './loops.ts'
import type { Shelf } from './shelf.ts'

type Template = typeof cursorLoops.shared
type Loops = Map<Fold, Warming<Template, ReturnType<Template>>>

/** A loop is called for no more rows than this, so that the engine optimises it whole rather than in mid-run. */
const STRIDE = 2048
/** Where there are holes, it looks no further ahead for one than this, since a handler may stop it at any row. */
const CAUTIOUS_STRIDE = 64

const uses = /* @__PURE__ */ new WeakMap<Call, FieldUse | undefined>()
const loopsByOwner = /* @__PURE__ */ new WeakMap<object, WeakMap<Cursor, Loops>>()

/** The shelf that each running loop is on, innermost last. */
const swept: Shelf[] = []

/** The fold's step for a loop, which hands it the cursor. A member is copied only once its result is truthy. */
function stepFor({ step, notes, stops }: Fold): Fold['step'] {
  if (!notes && !stops) return step
  return (total, noted, result, pass) => {
    const cursor = noted as Cursor
    if (!notes) total = step(total, undefined, result, pass)
    else if (result) {
      const { row, table } = cursor
      total = step(total, notes === 'id' ? table!.ids[row] : swept.at(-1)!.copy(row, table), result, pass)
    }
    if (stops && total) cursor.isStopped = true
    return total
  }
}

function loopFor(owner: object, cursor: Cursor, fold: Fold, { isShort }: FieldUse) {
  let byCursor = loopsByOwner.get(owner)
  if (!byCursor) loopsByOwner.set(owner, (byCursor = new WeakMap()))
  let loops = byCursor.get(cursor)
  if (!loops) byCursor.set(cursor, (loops = new Map()))
  let loop = loops.get(fold)
  if (!loop) {
    const make = (template: Template) => template(cursor, cursor.data, fold.isNumeric, stepFor(fold), isShort)
    loops.set(fold, (loop = new Warming(cursorLoops, make)))
  }
  return loop
}

/** Runs one pass's handler over one shelf with a cursor. */
export class Sweeper {
  private readonly shelf: Shelf
  private readonly use: FieldUse
  private readonly call: Call
  /** Whose loop to use. A plain function is often made anew for each pass, so all with its source share one. */
  private readonly owner: object
  private pool: Cursor[] = []
  private layout = -1

  private constructor(shelf: Shelf, use: FieldUse, call: Call, owner: object) {
    this.shelf = shelf
    this.use = use
    this.call = call
    this.owner = owner
  }

  /** A sweeper, if the handler cannot tell a cursor from data. */
  static for({ build, further }: Pass, shelf: Shelf, handler: Call): Sweeper | undefined {
    if (!uses.has(handler)) uses.set(handler, fieldUseOf(handler))
    const use = uses.get(handler)
    if (!use || use.names.some((name) => name in shelf.copier.prototype)) return undefined
    // A loop always passes two further arguments, which such a handler cannot tell from fewer.
    const call = further.length > 2 ? (data: unknown) => handler(data, ...further) : handler
    return new Sweeper(shelf, use, call, build ? handler : use)
  }

  /** Meets the rows from `pass.at` on, until `length`, or until one needs other treatment. */
  sweep(pass: Pass, total: unknown, length: number): unknown {
    const { shelf, use, call } = this
    const { table, epoch } = shelf
    const { layout } = table
    const fold = pass.fold!
    let end = this.endOfRun(pass.at, length)
    if (end === pass.at) return total
    if (this.layout !== layout) this.pool = cursorsFor(use.names, table)
    this.layout = layout
    const cursor = freeCursor(this.pool, use.names, table)
    const warming = loopFor(this.owner, cursor, fold, use)
    const first = pass.further[0]
    const second = pass.further[1]
    cursor.enter(table)
    swept.push(shelf)
    try {
      do {
        cursor.end = end
        cursor.isStopped = false
        total = warming.loopFor(pass, end - pass.at)(pass, total, pass.at, end, call, first, second)
        if (cursor.table !== table || shelf.epoch !== epoch || table.layout !== layout || (fold.stops && total)) break
        end = this.endOfRun(pass.at, length)
      } while (end > pass.at)
    } finally {
      swept.pop()
      cursor.leave()
    }
    return total
  }

  /** Where the run of rows that are neither holes nor out on loan ends. */
  private endOfRun(start: number, length: number): number {
    const { shelf } = this
    const hasHoles = shelf.holes.length > 0
    const end = shelf.loans.firstOut(start, Math.min(length, start + (hasHoles ? CAUTIOUS_STRIDE : STRIDE)))
    if (hasHoles) for (let row = start; row < end; row++) if (shelf.hasHoleAt(row)) return row
    return end
  }
}
