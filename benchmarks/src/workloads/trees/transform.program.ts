import type { Identifier, Literal, Node } from 'acorn'
import type { Trial } from '../../worker/protocol.ts'
import { parseSources } from '../estree/corpus.ts'
import { treeOf, type Handlers, type Polykind } from './library.ts'
import { nameLengths } from './oracles.ts'

interface Input {
  sources: string[]
  types: string[]
  /** The identifiers whose offset is a multiple of this are renamed. */
  every: number
}

function transformTrial(
  { sources, every }: Input,
  transform: (root: Node, cases: Handlers) => object,
): Trial<object[]> {
  const roots = parseSources(sources)
  const timed: Handlers = {
    Identifier: (node: Identifier) => (node.start % every === 0 ? { ...node, name: `_${node.name}` } : undefined),
  }
  // Neither library needs to go below a leaf, so zimmerframe's handlers are spared the call of `next`.
  const others: Handlers[] = [
    { Literal: (node: Literal) => (node.value === 0 ? { ...node, raw: '0x0' } : undefined) },
    { ThisExpression: (node: Node) => (node.end % 8 ? undefined : { ...node, type: 'Super' }) },
    { Identifier: (node: Identifier) => (node.name === 'name' ? { ...node, name: 'title' } : undefined) },
    { EmptyStatement: (node: Node) => ({ ...node, type: 'DebuggerStatement' }) },
  ]
  return {
    pass: () => roots.map((root) => transform(root, timed)),
    others: [timed, ...others].map((cases) => () => roots.slice(1).map((root) => transform(root, cases))),
    // The old trees count too, so that a contender that wrote to them fails.
    checksum: (changed) => nameLengths([changed, roots]),
  }
}

export function polykind(input: Input, library: Polykind): Trial<object[]> {
  return transformTrial(input, treeOf(library, input.types).transform)
}

export function zimmerframe(input: Input, library: { walk(root: Node, state: null, visitors: Handlers): object }) {
  return transformTrial(input, (root, cases) => library.walk(root, null, cases))
}
