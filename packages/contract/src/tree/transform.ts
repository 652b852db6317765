import type { Fields } from '../objects.ts'
import { fit } from './edit.ts'
import { admit, isForeign, type Layout } from './layout.ts'
import { linksFor, withEveryNode } from './links.ts'
import { readCases } from './methods.ts'
import { ancestorsOf, keyOf, parentOf, type Place, type Slot } from './place.ts'
import { begin, run } from './walker.ts'

/** What a place keeps in a transform: for each child that has changed, the nodes that come in its stead. */
type Changes = Map<Slot, unknown[]>

/** A tree with each node put through its handler, children first. Without links, it shares all that did not change. */
export function transform(layout: Layout, root: unknown, cases: unknown): unknown {
  const methodFor = readCases(layout.family, cases)
  function finish(place: Place): void {
    const method = place.kind && methodFor(place.kind)
    if (!method && !place.kept) return
    const node = place.kept ? copyOf(place) : place.node
    const value = place.kept ? valueAround(place, node) : place.value
    const result = layout.context ? method?.call(cases, node, contextOf(place)) : method?.call(cases, node)
    const nodes =
      result === undefined || result === node
        ? [value]
        : [result ?? []].flat().map((each) => (each === node ? value : admit(layout, 'transform', each, value)))
    if (nodes.length !== 1 || nodes[0] !== place.value) putInStead(place, nodes)
  }
  const result = run(begin(layout, root, { finish }))
  return layout.link === undefined || result === root ? result : linkedCopy(layout, layout.link, result)
}

/** A copy of every node and list, linked within itself. A node can link to one parent, so two trees cannot share it. */
function linkedCopy(layout: Layout, link: string, root: unknown): unknown {
  function finish(place: Place): void {
    if (!isForeign(layout.family, place.value, place.kind)) putInStead(place, [valueAround(place, copyOf(place))])
  }
  const copy = run(begin(withEveryNode(layout), root, { finish }))
  for (const [node, parent] of linksFor(layout, link, [copy], undefined)) node[link] = parent
  return copy
}

/** Notes that these nodes come in the stead of the one at `place`. */
function putInStead(place: Place, nodes: unknown[]): void {
  const { above, walk, slot } = place
  const stored = fit(place, nodes)
  if (above) ((above.kept ??= new Map()) as Changes).set(slot, stored)
  else walk.root = stored[0]
}

/** A copy of a list or a node's data, with its children changed. */
function copyOf({ node, items, kept }: Place): Fields {
  const changes = kept as Changes | undefined
  if (items) {
    const copy: unknown[] = []
    for (const [at, item] of items.entries()) for (const each of changes?.get(at) ?? [item]) copy.push(each)
    return copy as never
  }
  const copy: Fields = { ...node }
  for (const [key, [child]] of changes ?? []) copy[key!] = child
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(node))
}

/** A copy of a place's data in the form that the tree holds: as it is, or in a value. */
const valueAround = ({ walk, value, node, kind }: Place, copy: Fields): unknown =>
  value === node ? copy : walk.layout.family.representation.share!(copy, kind!)

/** Where a node hung in the input. */
const contextOf = (place: Place) => ({
  parent: parentOf(place)?.node,
  key: keyOf(place),
  index: place.above?.items ? place.slot : undefined,
  get ancestors() {
    return ancestorsOf(place)
  },
})
