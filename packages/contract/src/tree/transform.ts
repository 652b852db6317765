import type { Fields } from '../objects.ts'
import { admit, type Layout } from './layout.ts'
import { readCases } from './methods.ts'
import { isList, requireRoom, type Place, type Slot } from './place.ts'
import { begin, run } from './walker.ts'

/** What a place gathers in a transform: for each child that has changed, the nodes that come in its stead. */
type Changes = Map<Slot, unknown[]>

/** A copy of a list or a node's data with its children changed. */
function copyOf(place: Place, changes: Changes): Fields {
  const { node } = place
  if (isList(place)) {
    const items: unknown[] = []
    for (const [at, item] of (place.value as unknown[]).entries()) {
      for (const each of changes.get(at) ?? [item]) items.push(each)
    }
    return items as never
  }
  const copy: Fields = { ...node }
  for (const [key, [child = null]] of changes) copy[key!] = child
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(node))
}

/** A tree with each node put through its handler, children first. It shares all that did not change. */
export function transform(layout: Layout, root: unknown, cases: unknown): unknown {
  const { family } = layout
  const methodFor = readCases(family, cases)
  const walk = begin(layout, root, {}, true, (place) => {
    const { kind, gathered, above } = place
    const method = kind && methodFor(kind)
    if (!method && !gathered) return
    let { node, value } = place
    if (gathered) {
      place.gathered = undefined
      const copy = copyOf(place, gathered as Changes)
      value = value === node ? copy : family.representation.share!(copy, kind!)
      node = copy
    }
    const result = method?.call(cases, node)
    if (result === undefined && !gathered) return
    const nodes =
      result === undefined || result === node
        ? [value]
        : [result ?? []].flat().map((each) => (each === node ? value : admit(layout, 'transform', each, value)))
    if (nodes.length === 1 && nodes[0] === place.value) return
    requireRoom(place, nodes.length)
    if (above.above) ((above.gathered ??= new Map()) as Changes).set(place.slot, nodes)
    else walk.root = nodes[0]
  })
  return run(walk)
}
