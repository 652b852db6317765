// Runs a walk from pause to pause, so that depth is no limit and a callback can be waited for.
import { fail } from '../errors.ts'
import { admit, dataIn, kindOf, type Layout } from './layout.ts'
import { running } from './list.ts'
import { chain, newPlace, type Hooks, type Place, type Replacement, type Slot, type Walk } from './place.ts'
import { visit } from './visit.ts'

/** A walk that has yet to run. Throws if `root` is no node. */
export function begin(layout: Layout, root: unknown, hooks: Hooks): Walk {
  const walk: Walk = {
    layout,
    hooks,
    place: undefined,
    awaited: undefined,
    replaced: undefined,
    unmet: undefined,
    root,
    stopped: false,
  }
  walk.place = placeOf(walk, undefined, undefined, admit(layout, 'The root', root))
  return walk
}

const placeOf = (walk: Walk, above: Place | undefined, slot: Slot, value: unknown) =>
  newPlace(walk, above, slot, value, dataIn(walk.layout.family, value), kindOf(walk.layout.family, value))

/** Runs a walk to its end without waiting, and returns the root. */
export function run(walk: Walk, onPromise?: () => void): unknown {
  for (const _ of traverse(walk)) onPromise?.()
  return walk.root
}

/** Runs a walk, and yields each promise that a hook returns. */
export function* traverse(walk: Walk): Generator<PromiseLike<unknown>> {
  running.add(walk)
  try {
    for (let step = 1; walk.place && !walk.stopped; step++) {
      const { place } = walk
      // A cycle shows as a walk without end, so it is looked for only at each power of two.
      if ((step & (step - 1)) === 0) refuseCycle(place)
      if (place.stage === 'left') {
        if (place.entered !== undefined) walk.replaced!.delete(place.entered)
        walk.place = place.next
      } else if (place.stage !== 'entered' || !place.replacement || goesInto(place, place.replacement)) {
        if (!visit(walk, place)) walk.place = place
      }
      const { awaited } = walk
      walk.awaited = undefined
      if (awaited) yield awaited
    }
  } finally {
    walk.stopped = true
    running.delete(walk)
  }
}

/**
 * Whether the walk goes on into a place whose `enter` has replaced or removed its node. If not, it goes to the nodes
 * that stand there now, each in a place of its own.
 */
function goesInto(place: Place, { nodes, several, oldValue, oldNode }: Replacement): boolean {
  const { walk, above, slot, skipped } = place
  if (!several && (skipped || place.node === oldNode)) return true
  const toMeet = skipped ? [] : nodes
  if (toMeet.length > 0) {
    walk.replaced = (walk.replaced ?? new Set()).add(oldNode)
    place.entered = oldNode
  }
  // One new node is not entered, but one that comes up from below was there, and has yet to be met.
  if (!several && !unmetBelow(walk, oldValue).has(place.node)) return true
  place.stage = 'left'
  for (let at = toMeet.length - 1; at >= 0; at--) {
    const standIn = placeOf(walk, above, at ? (slot as number) + at : slot, toMeet[at])
    standIn.next = walk.place
    walk.place = standIn
  }
  return false
}

/** Adds the nodes below a value to the walk's `unmet`. None is searched twice, however many are replaced above it. */
function unmetBelow(walk: Walk, value: unknown): Set<unknown> {
  const { layout } = walk
  const unmet = (walk.unmet ??= new Set())
  function enter(place: Place): void {
    if (unmet.has(place.node)) place.skipped = true
    else if (place.above) unmet.add(place.node)
  }
  run(begin(layout.unknown === 'throw' ? { ...layout, unknown: 'skip' } : layout, value, { enter }))
  return unmet
}

/** A callback may lead a walk a little way round a cycle, and end that with `skip`. */
const HARMLESS_DEPTH = 64

/** Throws if something on the way down to `place` is its own ancestor. */
function refuseCycle(place: Place): void {
  const places = chain(place.above)
  if (places.length < HARMLESS_DEPTH) return
  const seen = new Set()
  const steps = []
  for (const { node, above, slot } of places) {
    if (above) steps.push(above.items ? `[${slot}]` : ` ${above.kind?.name ?? ''}.${slot}`)
    if (seen.has(node)) {
      fail('CYCLE', `The tree has a cycle, at${steps.slice(-8).join('')}. Name the link back in parent or ignore.`)
    }
    seen.add(node)
  }
}
