import type { KindInfo } from '../family/hierarchy.ts'
import type { Fields } from '../objects.ts'
import { admit, dataIn, kindOf } from './layout.ts'
import { follow, mark, refuseEdit, refuseLost, splice } from './list.ts'
import type { Walk } from './walker.ts'

/** The field or index by which something is held. The root has none, nor has the list of what `children` visits. */
export type Slot = string | number | undefined

/**
 * A node or a list that a walk has reached, and where it hangs. The chain of places above it ends in one that only
 * holds the root. A node's place is the run-time form of `Cursor`.
 */
export class Place {
  declare readonly walk: Walk
  declare readonly above: Place
  /** The place of the last child, which the next may take over. */
  declare below: Place | undefined
  declare slot: Slot
  /** What the place above holds there, and its data. */
  declare value: unknown
  declare node: Fields
  /** A list has no kind, nor has a node with an unknown tag. */
  declare kind: KindInfo | undefined
  declare skipped: boolean
  /** What `replace` or `remove` left here: a node, or an array of them. */
  declare replacement: unknown
  /** What a transform or fold has gathered from the children. */
  declare gathered: object | undefined
  /** Of a list: the index of the next item, and how the list was when the walk last looked. */
  declare at: number
  declare length: number
  declare behind: unknown
  declare ahead: unknown
  /** Of a long list that is being edited: its far end, last item first. */
  declare aside: unknown[] | undefined

  constructor(walk: Walk, above?: Place) {
    this.walk = walk
    this.above = above!
    // All are set here, so that every place has one hidden class.
    this.below = this.slot = this.value = this.node = this.kind = this.replacement = this.gathered = undefined!
    this.behind = this.ahead = this.aside = undefined
    this.at = this.length = 0
    this.skipped = false
  }

  get parent(): Fields | undefined {
    return outermost(this).above.node
  }

  get key(): Slot {
    return outermost(this).slot
  }

  get index(): Slot {
    if (!isList(this.above)) return undefined
    locate(this)
    return this.slot
  }

  get ancestors(): Fields[] {
    return chain(this.above)
      .filter((place) => !isList(place))
      .map((place) => place.node)
  }

  // Getters, so that a callback can destructure the controls and a node that needs none pays for none.

  get skip() {
    return () => void (this.skipped = true)
  }

  get stop() {
    return () => void (this.walk.stopped = true)
  }

  get remove() {
    return () => this.replace([])
  }

  get replace() {
    return (given: unknown) => {
      const { family } = this.walk.layout
      const several = Array.isArray(given)
      const nodes = edit(this, 'replace', several ? given : [given], 0, widthOf(this))
      const [value = this.value] = nodes
      this.replacement = several ? nodes : value
      this.value = value
      this.node = dataIn(family, value)
      this.kind = kindOf(family, value)
    }
  }

  get insertBefore() {
    return (...nodes: unknown[]) => {
      edit(this, 'insertBefore', nodes, 0, 0)
      this.slot = (this.slot as number) + nodes.length
    }
  }

  get insertAfter() {
    return (...nodes: unknown[]) => void edit(this, 'insertAfter', nodes, widthOf(this), 0)
  }
}

/** Whether this is the place of a list. */
export const isList = (place: Place): boolean => Array.isArray(place.value)

/** The places from the root down to this one. */
export function chain(place: Place): Place[] {
  const places = []
  for (; place.above; place = place.above) places.push(place)
  return places.reverse()
}

/** The place that is a field of the parent: this one, or a list around it. */
function outermost(place: Place): Place {
  while (isList(place.above)) place = place.above
  return place
}

/** How many nodes stand where this place's did. */
const widthOf = ({ replacement }: Place) => (Array.isArray(replacement) ? replacement.length : 1)

/** Brings the index of a place in a list up to date, and says whether its node is still there. */
function locate(place: Place): boolean {
  const { value, at, length } = place.above
  const items = value as unknown[]
  if (items[place.slot as number] === place.value || !widthOf(place)) return true
  const index = items.lastIndexOf(place.value, at - 1 + items.length - length)
  if (index >= 0) place.slot = index
  return index >= 0
}

/** Throws unless this many nodes can stand in the stead of the one at `place`. */
export function requireRoom({ walk, above }: Place, count: number): void {
  if (walk.layout.eachChild && above.above) refuseEdit('a tree whose children come from a function. Use a table')
  if (isList(above)) return
  if (count > 1) refuseEdit('the siblings of a node that is in no list. Replace it with one node')
  if (!count && !above.above) refuseEdit('a tree to have no root. Replace the root with one node')
}

/** Puts nodes in the stead of `count` others, `offset` after this place, and returns them as they were stored. */
function edit(place: Place, control: string, given: unknown[], offset: number, count: number): unknown[] {
  const { above, walk } = place
  const nodes = given.map((node) => admit(walk.layout, control, node, place.value))
  const items = isList(above) && (above.value as unknown[])
  // An insertion needs a list, however few nodes it brings.
  requireRoom(place, nodes.length + (control === 'replace' ? 0 : 2))
  if (items) {
    if (!walk.stopped) follow(above, items)
    if (!locate(place) || above.above.node[above.slot!] !== items) refuseLost()
  }
  const splices = items && !(count === 1 && nodes.length === 1)
  if (!above.above) walk.root = nodes[0]
  else if (!(splices ? Object.isExtensible(items) : Reflect.set(above.node, place.slot!, nodes[0] ?? null))) {
    refuseEdit('a frozen tree. Use transform')
  }
  if (splices) splice(above, items, (place.slot as number) + offset, count, nodes)
  if (items) mark(above, items, above.at)
  return nodes
}
