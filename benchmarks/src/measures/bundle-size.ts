import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import type { Entrant } from '../contenders/index.ts'
import { lines, quote } from '../contenders/style.ts'
import { benchmarksDirectory, packageDirectory } from '../locations.ts'
import type { Results } from '../results/index.ts'
import type { Step } from '../runner/progress.ts'
import { sumModel, syntheticFamily } from '../workloads/synthetic/model.ts'

/** One family of three kinds and one operation, called on a value of each kind. */
function smallProgram({ style, module, strategy, package: name = '' }: Entrant): string {
  const family = syntheticFamily(3)
  const model = { families: [family], operations: sumModel(family).operations.slice(0, 1) }
  // A strategy is bundled from the entry that its package gives to browsers, and not from this command's own copy.
  const entry = strategy ? join(packageDirectory(name), 'dist/index.mjs') : module && fileURLToPath(module)
  return `${module && entry ? style.imports.replace(quote(module), () => quote(entry)) : ''}
${style.declare(model)}
${lines(family.kinds, (kind) => `console.log(${style.call('op0', style.make(family, kind, ['1', '2']))})`)}
`
}

export function bundleSteps(entrants: readonly Entrant[], results: Results): Step[] {
  return entrants.map((entrant) => ({
    label: `bundle size of ${entrant.id}`,
    key: `size ${entrant.id}`,
    cost: 0.1,
    async run() {
      const esbuild = await import('esbuild')
      try {
        const { outputFiles } = await esbuild.build({
          stdin: { contents: smallProgram(entrant), resolveDir: benchmarksDirectory },
          bundle: true,
          minify: true,
          format: 'esm',
          platform: 'browser',
          target: 'es2022',
          write: false,
          logLevel: 'silent',
        })
        const { contents } = outputFiles[0]!
        results.bundles.push({
          program: 'operation',
          contender: entrant.id,
          minifiedBytes: contents.length,
          gzippedBytes: gzipSync(contents, { level: 9 }).length,
        })
      } finally {
        await esbuild.stop()
      }
    },
  }))
}
