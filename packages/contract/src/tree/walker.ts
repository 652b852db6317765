// The one walker. It recurses, which is fastest, but only so far. To go deeper, to wait, or to follow an edit, it
// unwinds: each call leaves the rest of its work as a task and returns true, and `traverse` runs those in turn.
import { fail } from '../errors.ts'
import { refuseValue } from '../family/core.ts'
import type { Fields } from '../family/records.ts'
import { admit, dataIn, type Layout } from './layout.ts'
import { follow, mark, putBack } from './list.ts'
import { chain, isList, Place } from './place.ts'

const MAX_RECURSION = 64

/** What a walk calls for a node. */
export type Callback = (node: Fields, place: Place) => unknown

/** A walk's callbacks, which get this object as `this`. */
export interface Hooks {
  /** For each node of the family, before its children. */
  readonly enter?: Callback | undefined
  /** The same, after them. */
  readonly leave?: Callback | undefined
}

/** Work that was put off, or a promise to wait for. */
type Task = (() => unknown) | PromiseLike<unknown>

/** What the places of one walk share. */
export interface Walk {
  readonly layout: Layout
  readonly hooks: Hooks
  /** Called last for every place, be it of a list or of a node with an unknown tag. */
  readonly finish: ((place: Place) => void) | undefined
  /** Whether no callback takes a cursor, and so none can keep one: siblings then share a place. */
  readonly shares: boolean
  /** The tasks left by the calls that are unwinding, the first to run first, and the place where that began. */
  readonly later: Task[]
  paused: Place | undefined
  /** The lists whose far end has been set aside. */
  readonly shortened: Place[]
  /** The nodes whose replacements the walk is inside. They have been entered. */
  replaced: Set<unknown> | undefined
  /** The nodes found below a replaced one, and not met so far. */
  unmet: Set<unknown> | undefined
  root: unknown
  stopped: boolean
}

const isPromise = (x: unknown): x is PromiseLike<unknown> =>
  x !== undefined && typeof (x as Fields | null)?.then === 'function'

/** Leaves a call for later. Its own function, so that those which call it have no variable that a closure holds. */
function postpone<Args extends unknown[]>(place: Place, task: (...args: Args) => unknown, ...args: Args): true {
  place.walk.paused = place
  place.walk.later.push(() => task(...args))
  return true
}

/** Goes through `x`, which `above` holds at `slot`, if it is a node or a list. */
function meet(walk: Walk, above: Place, slot: Place['slot'], x: object, depth: number): boolean {
  if (depth > MAX_RECURSION) return postpone(above, meet, walk, above, slot, x, 0)
  const list = Array.isArray(x)
  let node = x as Fields
  let kind
  if (!list) {
    const { family, unknown } = walk.layout
    const field = family.tagField
    // A load by a literal name is the faster one.
    const tag = field === 'type' ? node.type : field === 'kind' ? node.kind : node[field]
    kind = typeof tag === 'string' ? family.taggedByText[tag] : family.tagged.get(tag)
    if (kind === undefined) {
      kind = family.representation.kindOf(x)
      if (kind) node = dataIn(family, x)
      else if (tag == null || unknown === 'skip') return false
      else if (unknown === 'throw') refuseValue(family, x, 'A child')
    }
  }
  let place = above.below
  if (place === undefined || !walk.shares) place = above.below = new Place(walk, above)
  place.slot = slot
  place.value = x
  place.node = node
  place.kind = kind
  if (list) {
    place.at = 0
    return meetItems(walk, place, x, depth + 1)
  }
  // The data of a foreign kind is somebody else's, and holds no children.
  place.skipped = node !== x && kind!.native !== undefined
  place.replacement = undefined
  const { hooks } = walk
  walk.unmet?.delete(node)
  if (kind !== undefined && hooks.enter !== undefined && !walk.replaced?.has(node)) {
    const result = hooks.enter(node, place)
    if (walk.stopped || place.replacement !== undefined || isPromise(result)) {
      if (isPromise(result)) walk.later.push(result)
      return postpone(place, proceed, walk, place, x, node)
    }
  }
  return meetFields(walk, place, undefined, depth + 1)
}

/** Goes through the children of a node, or those in the `fields` that remain, and leaves it. */
function meetFields(walk: Walk, place: Place, fields: readonly string[] | undefined, depth: number): boolean {
  const { layout, hooks } = walk
  const { node, kind } = place
  const { table, ignore } = layout
  if (table !== undefined && fields === undefined) {
    fields = kind !== undefined ? (layout.listed[kind.index] ??= table[kind.name]) : table[node[layout.family.tagField] as string]
  }
  let rest: string[] | undefined
  if (place.skipped) rest = undefined
  else if (fields !== undefined) {
    for (let at = 0; at < fields.length; at++) {
      const key = fields[at]!
      const x = node[key]
      if (typeof x === 'object' && x !== null && meet(walk, place, key, x, depth)) {
        rest = fields.slice(at + 1)
        break
      }
    }
  } else if (layout.eachChild !== undefined) {
    if (meet(walk, place, undefined, childrenOf(layout, node), depth)) rest = []
  } else {
    for (const key in node) {
      const x = node[key]
      if (typeof x !== 'object' && rest === undefined) continue
      if (!Object.prototype.hasOwnProperty.call(node, key) || (ignore.length > 0 && ignore.includes(key))) continue
      if (rest !== undefined) rest.push(key)
      else if (x !== null && meet(walk, place, key, x as object, depth)) rest = []
    }
  }
  if (rest !== undefined) return postpone(place, meetFields, walk, place, rest, 0)
  if (kind !== undefined && hooks.leave !== undefined) {
    const result = hooks.leave(node, place)
    if (isPromise(result)) return walk.later.push(result) > 0
  }
  walk.finish?.(place)
  return walk.stopped
}

function childrenOf(layout: Layout, node: Fields): unknown[] {
  const children: unknown[] = []
  // `ts.forEachChild` ends at a truthy result.
  layout.eachChild!(node, (child) => void children.push(child))
  return children
}

/** Goes through the items of a list, from its position on. */
function meetItems(walk: Walk, list: Place, items: unknown[], depth: number): boolean {
  for (;;) {
    let { at } = list
    if (at > 0 && (items.length !== list.length || items[at - 1] !== list.behind || list.aside !== undefined)) {
      follow(list, items)
      at = list.at
    }
    if (at >= items.length) break
    const x = items[at]
    mark(list, items, at + 1)
    if (typeof x === 'object' && x !== null && meet(walk, list, at, x, depth)) {
      return postpone(list, meetItems, walk, list, items, 0)
    }
  }
  walk.finish?.(list)
  return false
}

/** Goes on from a place whose `enter` has returned, and may have replaced the value that had this data. */
function proceed(walk: Walk, place: Place, value: object, data: Fields): void {
  const { replacement, slot, skipped } = place
  const several = Array.isArray(replacement)
  if (!several && (skipped || place.node === data)) return void meetFields(walk, place, undefined, 0)
  const nodes: object[] = several ? replacement : [replacement]
  if (skipped || !nodes.length) return
  // One new node is not entered, but one that comes up from below was there, and has yet to be met.
  if (several || unmetBelow(walk, value).has(place.node)) {
    nodes.forEach((node, at) => postpone(place, meet, walk, place.above, at ? (slot as number) + at : slot, node, 0))
  } else postpone(place, meetFields, walk, place, undefined, 0)
  const replaced = (walk.replaced ??= new Set()).add(data)
  walk.later.push(() => replaced.delete(data))
}

/** Adds the nodes below a value to the walk's `unmet`. None is searched twice, however many are replaced above it. */
function unmetBelow(walk: Walk, value: unknown): Set<unknown> {
  const unmet = (walk.unmet ??= new Set())
  const { layout } = walk
  const enter: Callback = (node, place) => (unmet.has(node) ? place.skip() : place.parent && unmet.add(node))
  run(begin(layout.unknown === 'throw' ? { ...layout, unknown: 'skip' } : layout, value, { enter }, true))
  return unmet
}

/** Throws if something on the way down to `place` is its own ancestor. */
function refuseCycle(place: Place): void {
  const seen = new Set()
  const steps = []
  for (const { node, above, slot } of chain(place)) {
    if (above.above) steps.push(isList(above) ? `[${slot}]` : ` ${above.kind?.name ?? ''}.${slot}`)
    if (seen.has(node)) fail('CYCLE', `The tree has a cycle, at${steps.slice(-8).join('')}. Add the link back to ignore.`)
    seen.add(node)
  }
}

/** A walk that has yet to run. Throws if `root` is no node. */
export const begin = (layout: Layout, root: unknown, hooks: Hooks, shares: boolean, finish?: Walk['finish']): Walk => ({
  layout,
  hooks,
  finish,
  shares,
  later: [],
  paused: undefined,
  shortened: [],
  replaced: undefined,
  unmet: undefined,
  root: admit(layout, 'The root', root),
  stopped: false,
})

/** Runs a walk, and yields each promise that a callback returns. */
export function* traverse(walk: Walk): Generator<PromiseLike<unknown>> {
  const tasks: Task[] = [() => meet(walk, new Place(walk), undefined, walk.root as object, 0)]
  // A cycle shows as endless depth, so it is looked for only each time the tasks have doubled.
  let checked = 16
  try {
    for (let task; (task = tasks.pop()); ) {
      if (typeof task !== 'function') yield task
      else if (!walk.stopped) task()
      while (walk.later.length) tasks.push(walk.later.pop()!)
      if (tasks.length > 2 * checked && !walk.stopped) {
        checked = tasks.length
        refuseCycle(walk.paused!)
      }
    }
  } finally {
    walk.stopped = true
    for (const list of walk.shortened) putBack(list)
  }
}

/** Runs a walk to its end without waiting, and returns the root. */
export function run(walk: Walk, onPromise?: () => void): unknown {
  for (const _ of traverse(walk)) onPromise?.()
  return walk.root
}
