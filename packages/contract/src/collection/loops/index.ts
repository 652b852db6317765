// Gives each handler a tight loop. This folder only makes passes fast: singles.ts and pairs.ts say what a pass does.
import type { Call } from '../../call.ts'
import type { Fold } from '../folds.ts'
import type { Pass } from '../pass.ts'
import { LoopCache } from './cache.ts'
import { memberLoops, pairLoops } from './templates.ts'
import { Warming } from './warming.ts'

export type { Items, Sweepable } from './templates.ts'

type MemberTemplate = typeof memberLoops.shared
type PairTemplate = typeof pairLoops.shared
export type MemberLoop = Warming<MemberTemplate, ReturnType<MemberTemplate>>
export type PairLoop = Warming<PairTemplate, ReturnType<PairTemplate>>

/** Each kind's loop, by index; `null` where the operation has no handler for it. */
export type KindLoops = (MemberLoop | null)[]

/**
 * A tight loop returns after this many members, and is called again. V8 would otherwise optimise it while it runs,
 * which gives slower code than optimising it between calls, and may keep that code for good.
 */
export const STRETCH = 2048

// Loops belong to handlers, not to operations, so that a change to one case costs the others no copy.
const memberCache = /* @__PURE__ */ new LoopCache<MemberLoop>()
const pairCache = /* @__PURE__ */ new LoopCache<PairLoop>()
const kindCache = /* @__PURE__ */ new LoopCache<KindLoops>()

const sharedByFold = /* @__PURE__ */ new Map<Fold, MemberTemplate>()

/** Handlers with no copy of their own share one for each fold, so that the engine can at least inline the fold. */
function sharedFor(fold: Fold): MemberTemplate {
  if (!sharedByFold.has(fold)) sharedByFold.set(fold, memberLoops.take())
  return sharedByFold.get(fold)!
}

/** A loop hands on one further argument at most. Several go as one array, which this spreads again. */
function spreading(call: Call, members: 1 | 2, count: number): Call {
  type Further = unknown[]
  if (count < 2) return call
  if (members === 2) return (first, second, further) => call(first, second, ...(further as Further))
  if (count === 2) return (item, further) => call(item, (further as Further)[0], (further as Further)[1])
  return (item, further) => call(item, ...(further as Further))
}

/** What a loop of this pass takes as its `further`. */
export const furtherOf = ({ further }: Pass): unknown => (further.length === 1 ? further[0] : further)

/** The loop that calls a handler with each member's data; or the pass's own `call`, with each value. */
export function memberLoop(pass: Pass, call = pass.call): MemberLoop {
  const fold = pass.fold!
  const count = pass.further.length
  return (memberCache.listFor(call, fold)[count] ??= new Warming(
    memberLoops,
    (template) => template(spreading(call, 1, count), count > 0, fold.isNumeric, fold.notes, fold.step, fold.stops),
    sharedFor(fold),
  ))
}

/** The same for pairs. With `notes`, the items are not the values that `findPairs` must give. */
export function pairLoop(pass: Pass, notes: 'value' | false, call = pass.call): PairLoop {
  const count = pass.further.length
  return (pairCache.listFor(call, notes)[count] ??= new Warming(pairLoops, (template) =>
    template(spreading(call, 2, count), count > 0, notes),
  ))
}

/** Where a pass over the operation's own family keeps each kind's loop, by index, so as not to look it up again. */
export const loopsByKind = (pass: Pass): KindLoops =>
  (kindCache.listFor(pass.build!, pass.fold)[pass.further.length] ??= [])
