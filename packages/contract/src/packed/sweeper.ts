// Runs a pass over a shelf's rows in tight loops, with a reference for each member.
import type { Call } from '../call.ts'
import type { Fold } from '../collection/folds.ts'
import { LoopCache } from '../collection/loops/cache.ts'
import { STRETCH } from '../collection/loops/index.ts'
import { Warming } from '../collection/loops/warming.ts'
import type { Pass } from '../collection/pass.ts'
import { rowLoops, rowPairLoops, type Share } from './loops.ts'
import type { Shelf, Visit } from './shelf.ts'

type Template = typeof rowLoops.shared
type PairTemplate = typeof rowPairLoops.shared

/** Where there are holes, a sweep looks no further ahead for one than this, since a handler may stop it at any row. */
const LOOK_AHEAD = 64

const memberCache = /* @__PURE__ */ new LoopCache<Warming<Template, ReturnType<Template>>>()
const pairCache = /* @__PURE__ */ new LoopCache<Warming<PairTemplate, ReturnType<PairTemplate>>>()
const sharedByFold = /* @__PURE__ */ new Map<Fold, [Template, Fold['step']]>()

const valueOf = ({ shelf, row, departed }: Visit) => (departed ? departed.value : shelf.read(row))
const idOf = ({ shelf, row, departed }: Visit) => (departed ? departed.id : shelf.rows.ids[row])

/** The fold's step for a loop, which hands it the visit. A member is noted only once its result is truthy. */
function stepFor({ step, notes }: Fold): Fold['step'] {
  if (!notes) return step
  const note = notes === 'id' ? idOf : valueOf
  return (total, visit, result, pass) => (result ? step(total, note(visit as Visit), result, pass) : total)
}

function memberLoop(owner: object, fold: Fold, count: number) {
  // Handlers with no copy of their own share one for each fold, so that the engine can at least inline the fold.
  if (!sharedByFold.has(fold)) sharedByFold.set(fold, [rowLoops.take(), stepFor(fold)])
  const [shared, step] = sharedByFold.get(fold)!
  const make = (template: Template) => template(count, fold.isNumeric, step, fold.stops)
  return (memberCache.listFor(owner, fold)[count] ??= new Warming(rowLoops, make, shared))
}

/** Where the run of rows from `start` on that are neither holes nor out on loan ends. */
function endOfRun({ holes, loans }: Shelf, start: number, length: number): number {
  const hasHoles = holes.rows.length > 0
  const end = loans.firstOut(start, Math.min(length, start + (hasHoles ? LOOK_AHEAD : STRETCH)))
  if (hasHoles) for (let row = start; row < end; row++) if (holes.has(row)) return row
  return end
}

/**
 * A function that meets one run of the shelf's first `length` rows, from `pass.at` on.
 *
 * @param owner - Whose loop to use: `call`, or what stands for all functions like it.
 */
export function memberSweeper(pass: Pass, shelf: Shelf, length: number, call: Call, share: Share, owner: object) {
  const warming = memberLoop(owner, pass.fold!, pass.further.length)
  return (total: unknown): unknown => {
    const end = endOfRun(shelf, pass.at, length)
    if (end === pass.at) return total
    const visit = shelf.visit(pass.at)
    try {
      return warming.loopFor(pass, end - pass.at)(pass, total, visit, end, call, share)
    } finally {
      shelf.visits.pop()
    }
  }
}

/**
 * A function that meets the member in a row of `shelf` with one run of the first `length` rows of `other`.
 *
 * @param handler - Takes the members' data. Without one, the pass's own `call` gets their values.
 */
export function pairSweeper(pass: Pass, shelf: Shelf, other: Shelf, length: number, handler: Call | undefined) {
  const { found, further } = pass
  const call = handler ?? pass.call
  const [shareLeft, shareRight] = handler ? [] : [shelf.builder.share, other.builder.share]
  const make = (template: PairTemplate) => template(further.length, !!found)
  const warming = (pairCache.listFor(call, !!found)[further.length] ??= new Warming(rowPairLoops, make))
  return (row: number): void => {
    const end = endOfRun(other, pass.at, length)
    if (end === pass.at || shelf.holes.has(row)) return
    const left = shelf.visit(row)
    const right = other.visit(pass.at)
    try {
      const start = pass.at
      const isFound = warming.loopFor(pass, 0)(pass, left, right, end, call, shareLeft, shareRight)
      warming.loopFor(pass, pass.at - start)
      if (isFound) found!.push([valueOf(left), valueOf(right)])
    } finally {
      other.visits.pop()
      shelf.visits.pop()
    }
  }
}
