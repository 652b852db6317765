import type { Define, Value } from '../../contenders/subject.ts'
import type { Trial } from '../../worker/protocol.ts'
import { passTrial } from '../passes.ts'
import { convertTree, flatten, parseSources } from './corpus.ts'

export function sumOfNodes(sources: string[], define: Define): Trial<number> {
  const subject = define()
  return passTrial(subject, flatten(parseSources(sources)).map(subject.from))
}

export function sumOfTrees(sources: string[], define: Define): Trial<number> {
  const { from, passes } = define()
  const roots = parseSources(sources).map((tree) => convertTree(tree, from) as Value)
  const few = roots.slice(1)
  return { pass: () => passes[0]!(roots), others: passes.map((pass) => () => pass(few)) }
}
