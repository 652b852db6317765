// The one walker. It recurses, which is fastest, but only so far. To go deeper, to wait, or to follow an edit, it
// unwinds: each call leaves the rest of its work as a task and returns true, and `traverse` runs those in turn.
import { fail } from '../errors.ts'
import { isObject, type Fields } from '../objects.ts'
import { refuseValue } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import { admit, dataIn, type Layout } from './layout.ts'
import { follow, mark, putBack } from './list.ts'
import { chain, isList, Place, type Slot } from './place.ts'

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

/** Leaves a call for later. Its own function, so that those which call it have no variable that a closure holds. */
function postpone<Args extends unknown[]>(place: Place, task: (...args: Args) => unknown, ...args: Args): true {
  place.walk.paused = place
  place.walk.later.push(() => task(...args))
  return true
}

/**
 * Goes through `x`, which `above` holds at `slot`, if it is a node or a list. To resume a node that has been entered,
 * pass its `place`, and the `fields` that remain if some are done. Splitting this function slows every walk.
 */
function meet(
  walk: Walk,
  above: Place,
  slot: Slot,
  x: object,
  depth: number,
  place?: Place,
  fields?: readonly string[],
): boolean {
  const { layout, hooks } = walk
  const { family, table, ignore } = layout
  let node = x as Fields
  let kind
  if (place !== undefined) ({ node, kind } = place)
  else {
    if (depth > MAX_RECURSION) return postpone(above, meet, walk, above, slot, x, 0)
    if (Array.isArray(x)) {
      // Only a fold has a use for an empty list.
      if (x.length === 0 && walk.finish === undefined) return false
      return meetItems(walk, placeBelow(above, slot, x, node), x, depth + 1, 0)
    }
    const { tagField } = family
    // A load by a literal name is the faster one.
    const tag = tagField === 'type' ? node.type : tagField === 'kind' ? node.kind : node[tagField]
    kind = typeof tag === 'string' ? family.taggedByText[tag] : family.tagged.get(tag)
    if (kind === undefined) {
      kind = family.representation.kindOf(x)
      if (kind !== undefined) node = dataIn(family, x)
      else if (tag == null || layout.unknown === 'skip') return false
      else if (layout.unknown === 'throw') refuseValue(family, x, 'A child')
    }
    place = placeBelow(above, slot, x, node, kind)
    if (kind !== undefined && hooks.enter !== undefined && (walk.replaced === undefined || isToEnter(walk, node))) {
      const result = hooks.enter(node, place)
      if (isAwaited(walk, result) || place.replacement !== undefined || walk.stopped === true) {
        return postpone(place, proceed, walk, place, x, node)
      }
    }
  }

  // The data of a foreign kind is somebody else's, and holds no children.
  if (place.skipped === false && (node === x || !kind!.native)) {
    // Set once a child unwinds: the fields that are still to do.
    let rest: string[] | undefined
    if (table !== undefined) {
      fields ??=
        kind === undefined ? table[node[family.tagField] as string] : (layout.listed[kind.index] ??= table[kind.name])
    }
    if (fields !== undefined) {
      for (let at = 0; at < fields.length; at++) {
        const key = fields[at]!
        const child = node[key]
        if (isObject(child) && meet(walk, place, key, child, depth + 1) === true)
          return resume(place, fields.slice(at + 1))
      }
    } else if (layout.eachChild !== undefined) {
      if (meet(walk, place, undefined, childrenOf(layout, node), depth)) rest = []
    } else {
      for (const key in node) {
        const child = node[key]
        if (rest === undefined && !isObject(child)) continue
        if (!Object.prototype.hasOwnProperty.call(node, key) || (ignore.length > 0 && ignore.includes(key))) continue
        if (rest !== undefined) rest.push(key)
        else if (meet(walk, place, key, child as object, depth + 1) === true) rest = []
      }
    }
    if (rest !== undefined) return resume(place, rest)
  }

  if (kind !== undefined && hooks.leave !== undefined && isAwaited(walk, hooks.leave(node, place))) return true
  walk.finish?.(place)
  return walk.stopped
}

const resume = (place: Place, fields?: string[]) =>
  postpone(place, meet, place.walk, place.above, place.slot, place.value as object, 0, place, fields)

/** Whether a callback's result is a promise, which then becomes the next task. */
function isAwaited(walk: Walk, result: unknown): boolean {
  if (result === undefined || typeof (result as Fields | null)?.then !== 'function') return false
  walk.later.push(result as Task)
  return true
}

/** Whether a node has yet to be entered, in a walk that has replaced some. */
function isToEnter(walk: Walk, node: Fields): boolean {
  walk.unmet?.delete(node)
  return !walk.replaced!.has(node)
}

function placeBelow(above: Place, slot: Slot, value: object, node: Fields, kind?: KindInfo): Place {
  let place = above.below
  if (place === undefined || above.walk.shares === false) place = above.below = new Place(above.walk, above)
  place.slot = slot
  place.value = value
  place.node = node
  place.kind = kind
  place.skipped = false
  place.replacement = undefined
  return place
}

function childrenOf(layout: Layout, node: Fields): unknown[] {
  const children: unknown[] = []
  // `ts.forEachChild` ends at a truthy result.
  layout.eachChild!(node, (child) => void children.push(child))
  return children
}

/** Goes through the items of a list from the index `at`, or without one from where it had got to. */
function meetItems(walk: Walk, list: Place, items: unknown[], depth: number, at = follow(list, items)): boolean {
  while (at < items.length) {
    const { length } = items
    const item = items[at]
    mark(list, items, ++at)
    if (isObject(item) && meet(walk, list, at - 1, item, depth) === true) {
      return postpone(list, meetItems, walk, list, items, 0)
    }
    const isAsItWas = items.length === length && items[at - 1] === item && list.at === at
    if (!isAsItWas || list.aside !== undefined) at = follow(list, items)
  }
  walk.finish?.(list)
  return false
}

/** Goes on from a place whose `enter` has returned, and may have replaced the value that had this data. */
function proceed(walk: Walk, place: Place, value: object, data: Fields): void {
  const { replacement, slot, skipped } = place
  const several = Array.isArray(replacement)
  if (!several && (skipped || place.node === data)) return void resume(place)
  const nodes: object[] = several ? replacement : [replacement]
  if (skipped || !nodes.length) return
  // One new node is not entered, but one that comes up from below was there, and has yet to be met.
  if (several || unmetBelow(walk, value).has(place.node)) {
    nodes.forEach((node, at) => postpone(place, meet, walk, place.above, at ? (slot as number) + at : slot, node, 0))
  } else resume(place)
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
    if (seen.has(node))
      fail('CYCLE', `The tree has a cycle, at${steps.slice(-8).join('')}. Add the link back to ignore.`)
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
    for (let task; (task = tasks.pop());) {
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
