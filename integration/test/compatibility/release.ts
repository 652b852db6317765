// release.tar.gz holds files of the first release, unchanged. An archive works in a shallow clone, and no formatter,
// linter or search-and-replace can bring it up to date by accident. It was made at the repository's root, by:
//
//   git archive --format=tar.gz -9 -o integration/test/compatibility/release.tar.gz 3a3d1a8 \
//     docs/examples docs/report/results.json integration/test/types/{native,portable,same.ts} \
//     packages/conformance/{src,example/boxes.ts} 'packages/*/api.txt' tsconfig.base.json
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { transformSync } from 'esbuild'
import type { TestProject } from 'vitest/node'
import { root, strategies } from '../../support/repository.ts'
import { run } from '../../support/run.ts'

declare module 'vitest' {
  interface ProvidedContext {
    /**
     * A folder with the release's files, in which `@polykind/*` are today's builds. Each module has its JavaScript
     * beside it. `on/STRATEGY` holds the examples and the type tests, with their import changed to that strategy.
     */
    release: string
  }
}

/** The TypeScript modules in a folder, by their path from it. */
export const modulesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'))

function copyFor(strategy: string, from: string, to: string): void {
  for (const file of modulesIn(from)) {
    const isOthers = dirname(file) === 'native' && file !== join('native', `${strategy}.ts`)
    if (isOthers) continue
    const source = readFileSync(join(from, file), 'utf8')
    mkdirSync(dirname(join(to, file)), { recursive: true })
    writeFileSync(join(to, file), source.replaceAll('@polykind/union-dispatch', `@polykind/${strategy}`))
  }
}

/** Plain files need no loader, so they also work in a worker thread. */
function addJavaScript(folder: string): void {
  for (const file of modulesIn(folder)) {
    const source = readFileSync(join(folder, file), 'utf8').replace(/('\.\.?\/[^']+)\.ts'/g, "$1.js'")
    const { code } = transformSync(source, { loader: 'ts', target: 'node20' })
    writeFileSync(join(folder, file.replace(/\.ts$/, '.js')), code)
  }
}

/** Runs once, before all test files. */
export default async function setup({ provide }: TestProject) {
  const release = realpathSync(mkdtempSync(join(tmpdir(), 'polykind-release-')))
  const at = (...parts: string[]) => join(release, ...parts)
  await run(release, 'tar', '-xzf', join(import.meta.dirname, 'release.tar.gz'))
  writeFileSync(at('package.json'), '{ "type": "module" }')
  symlinkSync(join(root, 'node_modules'), at('node_modules'), 'junction')
  cpSync(join(import.meta.dirname, 'chains.ts'), at('packages/conformance/example/chains.ts'))
  addJavaScript(at('packages/conformance'))
  for (const strategy of strategies) {
    copyFor(strategy, at('docs/examples'), at('on', strategy, 'examples'))
    copyFor(strategy, at('integration/test/types'), at('on', strategy, 'types'))
    addJavaScript(at('on', strategy, 'examples'))
  }
  provide('release', release)
  return () => rmSync(release, { recursive: true, force: true })
}
