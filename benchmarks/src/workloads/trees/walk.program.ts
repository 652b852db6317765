import type { Node } from 'acorn'
import type { Trial } from '../../worker/protocol.ts'
import { parseSources } from '../estree/corpus.ts'

interface Callbacks {
  enter(node: Node): void
  leave(node: Node): void
}

interface Walker {
  walk(this: void, root: Node, callbacks: Callbacks): unknown
}

interface Polykind {
  familyOf(): (name: string, tags: string[], options: { tag: string }) => object
  tree(family: object, options: object): Walker
}

interface Input {
  sources: string[]
  types: string[]
  /** What the trail is multiplied by at each node. With 1, the order of siblings does not count. */
  factor: number
  children?: Record<string, readonly string[]>
}

function walkTrial({ sources, factor }: Input, { walk }: Walker): Trial<number> {
  const roots = parseSources(sources)
  let trail = 0
  const pass = (callbacks: Callbacks, over: Node[]) => {
    trail = 0
    for (const root of over) walk(root, callbacks)
    return trail
  }
  const timed: Callbacks = {
    enter: (node) => void (trail = (Math.imul(trail, factor) + node.start) & 0xfffffff),
    leave: (node) => void (trail = (trail + node.end) & 0xfffffff),
  }
  // Written out, since closures of one function literal would look like one callback to the walker.
  const others: Callbacks[] = [
    { enter: (node) => void (trail ^= node.start), leave: (node) => void (trail ^= node.end) },
    { enter: (node) => void (trail |= node.start), leave: (node) => void (trail &= node.end) },
    { enter: (node) => void (trail += node.type.length), leave: () => void trail-- },
    { enter: () => void trail++, leave: (node) => void (trail -= node.type.length) },
  ]
  return {
    pass: () => pass(timed, roots),
    others: [timed, ...others].map((callbacks) => () => pass(callbacks, roots.slice(1))),
  }
}

export function polykind(input: Input, library: Polykind): Trial<number> {
  const family = library.familyOf()('Node', input.types, { tag: 'type' })
  return walkTrial(input, library.tree(family, { children: input.children }))
}

export const estreeWalker = walkTrial
