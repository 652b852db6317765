import type { Call } from '../call.ts'
import type { Fold } from './folds.ts'
import { memberLoops, pairLoops } from './loops.ts'
import type { Pass } from './pass.ts'
import { Warming } from './warming.ts'

type MemberTemplate = typeof memberLoops.shared
type PairTemplate = typeof pairLoops.shared
export type MemberLoop = Warming<MemberTemplate, ReturnType<MemberTemplate>>
export type PairLoop = Warming<PairTemplate, ReturnType<PairTemplate>>

/** Values kept for each owner, sort of pass, and number of further arguments: none, one, two, or more. */
class Cache<Value> {
  private readonly owners = new WeakMap<object, Map<unknown, Value[]>>()

  /** The list in which the values go, at {@link placeOf}. */
  listFor(owner: object, sort: unknown): Value[] {
    let sorts = this.owners.get(owner)
    if (!sorts) this.owners.set(owner, (sorts = new Map()))
    let list = sorts.get(sort)
    if (!list) sorts.set(sort, (list = []))
    return list
  }
}

const placeOf = ({ further }: Pass) => Math.min(further.length, 3)

// Loops belong to handlers, not to operations, so that a change to one case costs the others no copy.
const memberCache = /* @__PURE__ */ new Cache<MemberLoop>()
const pairCache = /* @__PURE__ */ new Cache<PairLoop>()
const kindCache = /* @__PURE__ */ new Cache<(MemberLoop | null)[]>()

/** Cold handlers share one copy for each fold, so that the engine can at least inline the fold. */
const sharedByFold = /* @__PURE__ */ new Map<Fold, MemberTemplate>()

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

/** For a loop over values: the operation's call path, which turns hot with the loop, or the plain function. */
function pathOf({ build, call, further }: Pass, members: 1 | 2): (isHot: boolean) => Call {
  const count = members + further.length
  return (isHot) => (build && isHot ? build.link(count, true) : call)
}

/** The loop that calls this handler with data; or with none, the pass's operation with values. */
export function memberLoop(pass: Pass, handler?: Call): MemberLoop {
  const fold = pass.fold!
  const list = memberCache.listFor(handler ?? pass.call, fold)
  const count = placeOf(pass)
  if (list[count]) return list[count]
  const callFor = handler ? () => handler : pathOf(pass, 1)
  const { begin, notes, step, stops } = fold
  if (!sharedByFold.has(fold)) sharedByFold.set(fold, memberLoops.take() ?? memberLoops.shared)
  return (list[count] = new Warming(
    memberLoops,
    (template, isHot) => template(spreading(callFor(isHot), 1, count), count > 0, begin, notes, step, stops),
    sharedByFold.get(fold),
  ))
}

/** The same for pairs. With `notes`, the items are not the values that `findPairs` must give. */
export function pairLoop(pass: Pass, handler: Call | undefined, notes: 'value' | undefined): PairLoop {
  const list = pairCache.listFor(handler ?? pass.call, notes)
  const count = placeOf(pass)
  const callFor = handler ? () => handler : pathOf(pass, 2)
  return (list[count] ??= new Warming(pairLoops, (template, isHot) =>
    template(spreading(callFor(isHot), 2, count), count > 0, notes),
  ))
}

/** Where a pass over the operation's own family keeps each kind's loop, by index, so as not to look it up again. */
export const loopsByKind = (pass: Pass): (MemberLoop | null)[] =>
  (kindCache.listFor(pass.build!, pass.fold)[placeOf(pass)] ??= [])
