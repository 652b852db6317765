import { parse, type Node } from 'acorn'
import { full } from 'acorn-walk'

export function parseSources(sources: readonly string[]): Node[] {
  return sources.map((source) => parse(source, { ecmaVersion: 'latest', sourceType: 'module' }))
}

/** The nodes that acorn-walk meets, in its order. */
export function flatten(trees: readonly Node[]): Node[] {
  const nodes: Node[] = []
  for (const tree of trees) full(tree, (node) => nodes.push(node))
  return nodes
}

export function isNode(value: unknown): value is Node & Record<string, unknown> {
  return typeof value === 'object' && value !== null && 'type' in value
}

/** Turns a tree into values from the leaves up. Nodes are changed in place, so that each keeps acorn's shape. */
export function convertTree(node: unknown, from: (node: Node) => unknown): unknown {
  if (!isNode(node)) return node
  for (const key in node) {
    const child = node[key]
    if (isNode(child)) node[key] = convertTree(child, from)
    else if (Array.isArray(child)) child.forEach((item, index) => (child[index] = convertTree(item, from)))
  }
  return from(node)
}
