// An edit in place. All that can refuse it comes before the first write.
import { isObject } from '../objects.ts'
import { admit } from './layout.ts'
import { prepareLinks } from './links.ts'
import { locate, refuseEdit, splice } from './list.ts'
import type { Place } from './place.ts'

/** What to store for these nodes to stand in the stead of the one at `place`. Throws if they do not fit there. */
export function fit({ walk, above, slot, value }: Place, nodes: unknown[], isInsertion = false): unknown[] {
  const { layout } = walk
  if (layout.eachChild && above) refuseEdit('a tree whose children come from a function. Use a table')
  if (above?.items) return nodes
  if (isInsertion || nodes.length > 1) refuseEdit('the siblings of a node that is in no list. Replace it with one node')
  if (nodes.length === 1) return nodes
  if (!above) return refuseEdit('a tree to have no root. Replace the root with one node')
  const { emptied } = layout
  const filler = emptied?.(above.node, slot as string)
  return [filler == null ? null : admit(layout, 'emptied', filler, value)]
}

/** Does what a control of the cursor asks, and returns the given nodes as they were stored. */
export function edit(place: Place, control: 'replace' | 'insertBefore' | 'insertAfter', given: unknown[]): unknown[] {
  const { walk, above } = place
  const nodes = given.map((node) => admit(walk.layout, control, node, place.value))
  const stored = fit(place, nodes, control !== 'replace')
  if (above?.items) editList(place, above, above.items, control, stored)
  else if (above) {
    const key = place.slot!
    write(place, [above.node[key]], stored, () => Reflect.set(above.node, key, stored[0]) || refuseFrozen())
  } else if (stored[0] !== walk.root) write(place, [], stored, () => (walk.root = stored[0]))
  return nodes
}

function editList(place: Place, list: Place, items: unknown[], control: string, nodes: unknown[]): void {
  if (!locate(place, list, items) || list.above!.node[list.slot!] !== items) {
    refuseEdit('a node that has been moved or taken out other than through this cursor')
  }
  const width = place.replacement?.nodes.length ?? 1
  const start = (place.slot as number) + (control === 'insertAfter' ? width : 0)
  const count = control === 'replace' ? width : 0
  if (count === nodes.length ? Object.isFrozen(items) : !Object.isExtensible(items)) refuseFrozen()
  write(place, items.slice(start, start + count), nodes, () => splice(list, items, start, count, nodes))
  if (control === 'insertBefore') place.slot = start + nodes.length
}

/** Makes a change that takes some nodes out and puts others in, and has their links follow. */
function write(place: Place, takenOut: unknown[], putIn: unknown[], change: () => unknown): void {
  const { link } = place.walk.layout
  const setLinks = link !== undefined && prepareLinks(place, link, takenOut.filter(isObject), putIn.filter(isObject))
  change()
  if (setLinks) setLinks()
}

const refuseFrozen = () => refuseEdit('a frozen tree. Use transform')
