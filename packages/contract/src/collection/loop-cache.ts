import type { Call } from '../call.ts'
import type { Copies } from '../copies.ts'
import type { Fold } from './folds.ts'
import { memberLoops, pairLoops } from './loops.ts'
import type { Pass } from './pass.ts'
import { Warming } from './warming.ts'

type MemberTemplate = typeof memberLoops.shared
type PairTemplate = typeof pairLoops.shared
export type MemberLoop = Warming<MemberTemplate, ReturnType<MemberTemplate>>
export type PairLoop = Warming<PairTemplate, ReturnType<PairTemplate>>

/** Each kind's loop, by index; `null` where the operation has no handler for it. */
export type KindLoops = (MemberLoop | null)[]

/** Values kept for each owner, sort of pass, and number of further arguments. */
class Cache<Value> {
  private readonly owners = new WeakMap<object, Map<unknown, Value[]>>()

  /** The list of an owner's values for a sort of pass, by the number of further arguments. */
  listFor(owner: object, sort: unknown): Value[] {
    let sorts = this.owners.get(owner)
    if (!sorts) this.owners.set(owner, (sorts = new Map()))
    let list = sorts.get(sort)
    if (!list) sorts.set(sort, (list = []))
    return list
  }
}

const ownerOf = ({ build, call }: Pass): object => build ?? call

// Loops belong to handlers, not to operations, so that a change to one case costs the others no copy.
const memberCache = /* @__PURE__ */ new Cache<MemberLoop>()
const pairCache = /* @__PURE__ */ new Cache<PairLoop>()
const kindCache = /* @__PURE__ */ new Cache<KindLoops>()

const sharedByFold = /* @__PURE__ */ new Map<Fold, MemberTemplate>()

/** Cold handlers share one copy for each fold, so that the engine can at least inline the fold. */
function sharedFor(fold: Fold): MemberTemplate {
  if (!sharedByFold.has(fold)) sharedByFold.set(fold, memberLoops.best())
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

/** The loop that calls `handler` with data; or with none, the pass's operation or plain function with values. */
function warming<Template, Loop>(
  pool: Copies<Template>,
  { build, call, further }: Pass,
  members: 1 | 2,
  handler: Call | undefined,
  make: (template: Template, call: Call, hasFurther: boolean) => Loop,
  shared?: Template,
): Warming<Template, Loop> {
  const { length } = further
  const around = (template: Template, callee: Call) => make(template, spreading(callee, members, length), length > 0)
  if (handler || !build) return new Warming(pool, (template) => around(template, handler ?? call), shared)
  // A loop around an operation turns hot together with its call path, if there is a hot one to be had.
  const count = members + length
  const pathPrice = () => build.price(count)
  return new Warming(
    { ...pool, price: () => Math.max(pool.price(), pathPrice() < Infinity ? pathPrice() : 0) },
    (template, isHot) => around(template, build.link(count, isHot && pathPrice() < Infinity)),
    shared,
  )
}

/** The loop over single members for a handler, or for the pass's operation as a whole. */
export function memberLoop(pass: Pass, handler?: Call): MemberLoop {
  const fold = pass.fold!
  const list = memberCache.listFor(handler ?? ownerOf(pass), fold)
  return (list[pass.further.length] ??= warming(
    memberLoops,
    pass,
    1,
    handler,
    (template, call, hasFurther) => template(call, hasFurther, fold.isNumeric, fold.notes, fold.step, fold.stops),
    sharedFor(fold),
  ))
}

/** The same for pairs. With `notes`, the items are not the values that `findPairs` must give. */
export function pairLoop(pass: Pass, handler: Call | undefined, notes: 'value' | false): PairLoop {
  const list = pairCache.listFor(handler ?? ownerOf(pass), notes)
  return (list[pass.further.length] ??= warming(pairLoops, pass, 2, handler, (template, call, hasFurther) =>
    template(call, hasFurther, notes),
  ))
}

/** Where a pass over the operation's own family keeps each kind's loop, by index, so as not to look it up again. */
export const loopsByKind = (pass: Pass): KindLoops =>
  (kindCache.listFor(pass.build!, pass.fold)[pass.further.length] ??= [])
