// One stretch of a walk. It recurses, which is fastest, until it must pause: to wait, to follow an edit, or to spare
// the stack. Every call then returns true. Each place knows how far it has got, so `visit` can take it up again.
import { dataOf, kindOfValue, refuseValue, taggedKind } from '../family/core.ts'
import { isObject, type Fields } from '../objects.ts'
import { isForeign, listedFields, mayHoldChild } from './layout.ts'
import { moveTo, positionIn } from './list.ts'
import { newPlace, type Place, type Slot, type Walk } from './place.ts'

const MAX_RECURSION = 64

/** Goes through `x`, which `above` holds at `slot`, if it is a node or a list. */
function meet(walk: Walk, above: Place, slot: Slot, x: Fields, depth: number): boolean {
  if (Array.isArray(x)) {
    // Only `finish` has a use for an empty list.
    if (x.length === 0 && walk.hooks.finish === undefined) return false
    return visitList(walk, newPlace(walk, above, slot, x, x, undefined, x), x, depth + 1)
  }
  const kind = taggedKind(walk.layout.family, x)
  const place = kind === undefined ? untaggedPlace(walk, above, slot, x) : newPlace(walk, above, slot, x, x, kind)
  return place !== undefined && visitNode(walk, place, depth + 1)
}

/** The place of an object with none of the family's tags, if it is a value that wraps its data or an unknown node. */
function untaggedPlace(walk: Walk, above: Place, slot: Slot, x: Fields): Place | undefined {
  const { family, unknown } = walk.layout
  const kind = kindOfValue(family, x)
  if (kind !== undefined) return newPlace(walk, above, slot, x, dataOf(family, x) as Fields, kind)
  if (x[family.tagField] == null || unknown === 'skip') return undefined
  return unknown === 'throw' ? refuseValue(family, x, 'A child') : newPlace(walk, above, slot, x, x)
}

/** Does what remains to be done at a place. */
export const visit = (walk: Walk, place: Place): boolean =>
  place.items ? visitList(walk, place, place.items, 0) : visitNode(walk, place, 0)

function visitNode(walk: Walk, place: Place, depth: number): boolean {
  const { layout, hooks } = walk
  const { node, kind } = place
  if (place.stage === 'reached') {
    if (depth > MAX_RECURSION) return pause(walk, place)
    place.stage = 'entered'
    if (kind !== undefined && hooks.enter !== undefined && (walk.replaced === undefined || isToEnter(walk, node))) {
      if (mustPause(walk, hooks.enter(place)) || place.replacement !== undefined) return pause(walk, place)
    }
  }

  if (place.stage === 'entered') {
    place.stage = 'open'
    if (place.skipped === false && !isForeign(layout.family, place.value, kind)) {
      place.fields = listedFields(layout, node, kind)
      if (place.fields === undefined && findChildren(walk, place, depth)) return true
    }
  }
  const { fields } = place
  while (fields !== undefined && place.at < fields.length) {
    const key = fields[place.at++]!
    const child = node[key]
    if (isObject(child) && meet(walk, place, key, child, depth) === true) return true
  }

  place.stage = 'left'
  if (hooks.finish !== undefined) hooks.finish(place)
  if (kind === undefined || hooks.leave === undefined) return false
  return mustPause(walk, hooks.leave(place)) && pause(walk, place)
}

function pause(walk: Walk, place: Place): true {
  walk.place = place
  return true
}

/** Goes through the children of a node whose fields are not listed. At a pause, it lists those that remain. */
function findChildren(walk: Walk, place: Place, depth: number): boolean {
  const { layout } = walk
  const { node } = place
  if (layout.eachChild !== undefined) {
    const children: unknown[] = []
    // `ts.forEachChild` ends at a truthy result.
    layout.eachChild(node, (child) => void children.push(child))
    return meet(walk, place, undefined, children as never, depth)
  }
  let remaining: string[] | undefined
  for (const key in node) {
    const child = node[key]
    if (remaining === undefined && !isObject(child)) continue
    if (!mayHoldChild(layout, node, key)) continue
    if (remaining !== undefined) remaining.push(key)
    else if (meet(walk, place, key, child as Fields, depth) === true) place.fields = remaining = []
  }
  return remaining !== undefined
}

function visitList(walk: Walk, list: Place, items: unknown[], depth: number): boolean {
  walk.place = list
  if (depth > MAX_RECURSION) return true
  for (let at = positionIn(list, items); at < items.length; at = positionIn(list, items)) {
    const item = items[at]
    moveTo(list, items, at + 1)
    if (isObject(item) && meet(walk, list, at, item, depth) === true) return true
  }
  list.stage = 'left'
  walk.hooks.finish?.(list)
  return false
}

/** Whether a hook has stopped the walk, or has returned a promise, which is then noted. */
function mustPause(walk: Walk, result: unknown): boolean {
  if (result === undefined || typeof (result as Fields | null)?.then !== 'function') return walk.stopped === true
  walk.awaited = result as PromiseLike<unknown>
  return true
}

/** Whether a node has yet to be entered, in a walk that has replaced some. One that was wrapped is reached again. */
function isToEnter({ replaced, unmet }: Walk, node: Fields): boolean {
  unmet?.delete(node)
  return !replaced!.has(node)
}
