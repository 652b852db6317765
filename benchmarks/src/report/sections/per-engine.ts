import { runsOf, type Run } from '../comparison.ts'
import type { Results } from '../../results/index.ts'
import type { Block } from '../document.ts'

/** The same blocks for each engine, marked for the engine filter. An engine with none is left out. */
export function perEngine(results: Results, blocksFor: (run: Run) => Block[]): Block[] {
  return runsOf(results).flatMap((run): Block[] => {
    const blocks = blocksFor(run)
    return blocks.length > 0 ? [{ type: 'scoped', scope: { engine: run.engine }, blocks }] : []
  })
}
