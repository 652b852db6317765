import { gzipSync } from 'node:zlib'
import type { Entrant } from '../contenders/index.ts'
import type { Results } from '../results/index.ts'
import { bundleForBrowsers } from '../runner/bundle.ts'
import type { Step } from '../runner/progress.ts'
import type { BundleDefinition } from '../workloads/workload.ts'

export function bundleSteps(bundle: BundleDefinition, entrants: readonly Entrant[], results: Results): Step[] {
  return entrants.map((entrant) => ({
    label: `size of ${bundle.id} with ${entrant.id}`,
    cost: 0.05,
    async run() {
      try {
        const contents = await bundleForBrowsers(bundle.source(entrant))
        results.bundles.push({
          program: bundle.id,
          contender: entrant.id,
          minifiedBytes: contents.length,
          gzippedBytes: gzipSync(contents, { level: 9 }).length,
        })
      } catch (error) {
        results.notes.push(
          `The size of ${bundle.id} with ${entrant.id} could not be measured: ${(error as Error).message}.`,
        )
      }
    },
  }))
}
