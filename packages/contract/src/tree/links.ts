// Keeps the links from nodes to their parents right, in a tree with the option `parent`.
import type { Fields } from '../objects.ts'
import { dataIn, isForeign, kindOf, listedFields, mayHoldChild, type Layout } from './layout.ts'
import { refuseEdit } from './list.ts'
import { parentOf, type Place } from './place.ts'
import { begin, run } from './walker.ts'

/** The same layout, but one that leaves no node out: those of unknown kinds have links too. */
export const withEveryNode = (layout: Layout): Layout => ({ ...layout, unknown: 'enter' })

/** The links that must change for these nodes, and all below them, to hang from `parent`: each node's data, and its link. */
export function linksFor(
  layout: Layout,
  link: string,
  nodes: readonly unknown[],
  parent: unknown,
): Map<Fields, unknown> {
  const links = new Map<Fields, unknown>()
  function finish(place: Place): void {
    const { node, value, kind, items } = place
    if (items || isForeign(layout.family, value, kind)) return
    const target = parentOf(place)?.value ?? parent
    if (node[link] !== target && (node[link] || target)) links.set(node, target)
  }
  for (const node of nodes) run(begin(withEveryNode(layout), node, { finish }))
  return links
}

/**
 * Checks that the links can follow an edit at `place` which takes out some nodes and puts in others. Returns the
 * function that sets them, to be called once the edit is made.
 */
export function prepareLinks(place: Place, link: string, takenOut: unknown[], putIn: readonly unknown[]): () => void {
  const { layout } = place.walk
  const { family } = layout
  const parent = parentOf(place)
  if (parent && hasHandedOver(parent, place, link)) {
    refuseEdit('the children of a node that has been replaced since the walk went into it')
  }
  const links = linksFor(layout, link, putIn, parent?.value)
  // A node that links to another parent has been put in elsewhere already.
  const leaving = takenOut.filter(
    (value) =>
      parent && !isForeign(family, value, kindOf(family, value)) && dataIn(family, value)[link] === parent.value,
  )
  for (const node of [...links.keys(), ...leaving.map((value) => dataIn(family, value))]) {
    if (link in node ? Object.isFrozen(node) : !Object.isExtensible(node)) {
      refuseEdit(`the ${link} of a frozen node. Use transform`)
    }
  }
  return () => {
    for (const value of leaving) if (!hasChild(parent!, value)) dataIn(family, value)[link] = undefined
    for (const [node, target] of links) node[link] = target
  }
}

/** Whether `parent` has been taken out of the tree, and its child now hangs from another node. */
function hasHandedOver(parent: Place, child: Place, link: string): boolean {
  const target = child.node?.[link]
  return !!parent.above && !parent.node[link] && !!target && target !== parent.value
}

function hasChild({ walk: { layout }, node, kind }: Place, value: unknown): boolean {
  const fields = listedFields(layout, node, kind) ?? Object.keys(node).filter((key) => mayHoldChild(layout, node, key))
  return fields.some((key) => holds(node[key], value))
}

const holds = (field: unknown, value: unknown): boolean =>
  Array.isArray(field) ? field.some((item) => holds(item, value)) : field === value
