import type { Trial } from '../../worker/protocol.ts'
import { flatten, parseSources } from '../estree/corpus.ts'

/** The rules, as one contender's expert would write them. */
export interface Linters {
  from(this: void, node: object): object
  /** For each operation, a loop that adds up the scores of the nodes. */
  passes: readonly ((nodes: readonly object[]) => number)[]
}

/** Lints every `step`th node of the sources. */
export function lint({ sources, step }: { sources: string[]; step: number }, define: () => Linters): Trial<number> {
  const { from, passes } = define()
  const nodes = flatten(parseSources(sources))
    .filter((_, at) => at % step === 0)
    .map(from)
  const few = nodes.filter((_, at) => at % 4 === 0)
  return { pass: () => passes[0]!(nodes), others: passes.map((pass) => () => pass(few)) }
}
