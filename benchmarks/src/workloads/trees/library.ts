// The parts of the contenders that the programs use, over nodes of any kind.

/** A node of any tree. */
export interface Node {
  type: string
}

interface Cursor {
  remove(): void
}

/** Handlers by the kind of node. */
export type Handlers = Record<string, (node: never, cursor: Cursor) => unknown>

/** A package of Polykind. */
export interface Polykind {
  familyOf(): (name: string, tags: string[], options: { tag: string }) => object
  tree(
    family: object,
    options: object,
  ): {
    walk(root: Node, walker: object): unknown
    transform(root: Node, cases: Handlers): Node
  }
}

/** The `tree` of a family with these types. */
export const treeOf = (library: Polykind, types: string[], options: object = {}) =>
  library.tree(library.familyOf()('Node', types, { tag: 'type' }), options)
