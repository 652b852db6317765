import type { Results } from '../../results/index.ts'
import type { Block } from '../document.ts'
import { runsOf, type Run } from '../run.ts'

/** The same blocks for each engine, marked for the engine filter. An engine with none is left out. */
export function perEngine(results: Results, blocksFor: (run: Run) => Block[]): Block[] {
  return runsOf(results).flatMap((run, index, runs): Block[] => {
    const blocks = blocksFor(run)
    const label = runs.length > 1 ? run.label : ''
    return blocks.length > 0
      ? [{ type: 'scoped', scope: { engine: run.engine }, label, secondary: index > 0, blocks }]
      : []
  })
}
