import type { Node } from 'acorn'
import type { Trial } from '../../worker/protocol.ts'
import { parseSources } from '../estree/corpus.ts'

interface Callbacks {
  enter(node: Node): void
  leave(node: Node): void
}

interface Input {
  sources: string[]
  types: string[]
}

function walkTrial(sources: string[], walk: (root: Node, callbacks: Callbacks) => unknown): Trial<number> {
  const roots = parseSources(sources)
  let trail = 0
  const pass = (callbacks: Callbacks, over: Node[]) => {
    trail = 0
    for (const root of over) walk(root, callbacks)
    return trail
  }
  const timed: Callbacks = {
    enter: (node) => void (trail = (Math.imul(trail, 31) + node.start) & 0xfffffff),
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

interface Visitor {
  family(name: string, kinds: object, options: { tag: string }): object
  kind(): object
  walk(family: object, root: Node, callbacks: Callbacks): unknown
}

export function visitorWalk({ sources, types }: Input, library: Visitor): Trial<number> {
  const Syntax = library.family('Syntax', Object.fromEntries(types.map((type) => [type, library.kind()])), {
    tag: 'type',
  })
  return walkTrial(sources, (root, callbacks) => library.walk(Syntax, root, callbacks))
}

export function estreeWalker({ sources }: Input, library: { walk(root: Node, callbacks: Callbacks): unknown }) {
  return walkTrial(sources, (root, callbacks) => library.walk(root, callbacks))
}
