// The state of a walk: the places that it has reached and not yet left.
import type { KindInfo } from '../family/hierarchy.ts'
import type { Fields } from '../objects.ts'
import type { Layout } from './layout.ts'

/** What a walk calls. If `enter` or `leave` returns a promise, the walk pauses. */
export interface Hooks {
  /** For each node of the family, before its children. */
  readonly enter?: ((place: Place) => unknown) | undefined
  /** The same, after them. */
  readonly leave?: ((place: Place) => unknown) | undefined
  /** For every place after its children, be it of a list or of a node with an unknown tag. */
  readonly finish?: ((place: Place) => void) | undefined
}

/** One walk of one tree. */
export interface Walk {
  readonly layout: Layout
  readonly hooks: Hooks
  /** Where the walk has paused, or the last list that it went into. All its open lists are on the way back from here. */
  place: Place | undefined
  /** The promise for which it has paused. */
  awaited: PromiseLike<unknown> | undefined
  /** The nodes whose replacements the walk is inside. They have been entered. */
  replaced: Set<unknown> | undefined
  /** The nodes found below a replaced one, and not met so far. */
  unmet: Set<unknown> | undefined
  root: unknown
  stopped: boolean
}

/** The field or index by which something is held. The root has none, nor has the list of what `children` visits. */
export type Slot = string | number | undefined

/** A node or a list that a walk has reached, and where it hangs. */
export interface Place {
  readonly walk: Walk
  readonly above: Place | undefined
  slot: Slot
  /** What the place above holds there, and its data. */
  value: unknown
  node: Fields
  /** The same again, if it is a list. */
  readonly items: unknown[] | undefined
  /** A list has no kind, nor has a node with an unknown tag. */
  kind: KindInfo | undefined
  stage: 'reached' | 'entered' | 'open' | 'left'
  /** Where the walk goes when it has left this place: the one above, unless `enter` put several nodes here. */
  next: Place | undefined
  /** Of an open node: the fields that may hold children. */
  fields: readonly string[] | undefined
  /** The index of the next field or item. */
  at: number
  /** Of a list: its length and the items on each side of `at`, when the walk last looked. */
  length: number
  behind: unknown
  ahead: unknown
  skipped: boolean
  /** What `replace` or `remove` has done here. */
  replacement: Replacement | undefined
  /** The data that this place has added to the walk's `replaced`. */
  entered: Fields | undefined
  /** What the hooks keep here: a cursor, or what a transform or fold has gathered from the children. */
  kept: object | undefined
}

/** The nodes that stand where one did. */
export interface Replacement {
  readonly nodes: readonly unknown[]
  /** Whether they were given as a list, even of one. */
  readonly several: boolean
  /** The value that the walk found there, and its data. */
  readonly oldValue: unknown
  readonly oldNode: Fields
}

/** A place that has just been reached. */
export const newPlace = (
  walk: Walk,
  above: Place | undefined,
  slot: Slot,
  value: unknown,
  node: Fields,
  kind?: KindInfo,
  items?: unknown[],
): Place => ({
  walk,
  above,
  slot,
  value,
  node,
  items,
  kind,
  stage: items === undefined ? 'reached' : 'open',
  next: above,
  fields: undefined,
  at: 0,
  length: 0,
  behind: undefined,
  ahead: undefined,
  skipped: false,
  replacement: undefined,
  entered: undefined,
  kept: undefined,
})

/** The places from the root down to this one. */
export function chain(place: Place | undefined): Place[] {
  const places = []
  for (; place; place = place.above) places.push(place)
  return places.reverse()
}

/** The place that is a field of the parent: this one, or a list around it. */
function outermost(place: Place): Place {
  while (place.above?.items) place = place.above
  return place
}

/** The place of the node that holds this one. */
export const parentOf = (place: Place): Place | undefined => outermost(place).above

/** The parent's field that holds this place. */
export const keyOf = (place: Place): Slot => outermost(place).slot

/** The data of the nodes from the root to the parent. */
export const ancestorsOf = (place: Place): Fields[] =>
  chain(place.above)
    .filter(({ items }) => !items)
    .map(({ node }) => node)
