// Each archive in releases/ holds files of one release, unchanged. An archive works in a shallow clone, and no
// formatter, linter or search-and-replace can bring it up to date by accident. Each was made at the repository's root:
//
//   git archive --format=tar.gz -9 -o integration/test/compatibility/releases/$COMMIT.tar.gz $COMMIT \
//     docs/examples docs/report/results.json integration/test/types/{emitted,matching,native,portable,same.ts} \
//     packages/conformance/{src,example/boxes.ts} 'packages/*/api.txt' tsconfig.base.json
//
// The first leaves out what the second holds byte for byte: all of its type tests, and sixteen of its examples.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { transformSync } from 'esbuild'
import type { TestProject } from 'vitest/node'
import { root, strategies } from '../../support/repository.ts'
import { run } from '../../support/run.ts'

declare module 'vitest' {
  interface ProvidedContext {
    /**
     * A folder in which `@polykind/*` are today's builds, with each release's files under its commit. Each module has
     * its JavaScript beside it. `COMMIT/on/STRATEGY` holds the examples and the type tests, with their import changed
     * to that strategy.
     */
    unpacked: string
  }
}

/**
 * The counts keep a test from passing on files that it failed to find. `kitUser` is the file in strategies/ that is
 * written against the release's kit.
 */
export const releases = [
  { commit: '3a3d1a8', entries: 7, examples: 11, rules: 209, kitUser: 'chains' },
  { commit: 'f9c94a6', entries: 8, examples: 30, rules: 333, kitUser: 'pools' },
]

/** The TypeScript modules in a folder, by their path from it. */
export const modulesIn = (folder: string): string[] =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'))
    : []

/** The one package that a file is written for, unless it is written for all four. */
const ownerOf = (file: string) =>
  dirname(file) === 'matching' ? 'union-dispatch' : strategies.find((name) => basename(file) === `${name}.ts`)

function copyFor(strategy: string, from: string, to: string): void {
  for (const file of modulesIn(from)) {
    if ((ownerOf(file) ?? strategy) !== strategy) continue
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
  const unpacked = realpathSync(mkdtempSync(join(tmpdir(), 'polykind-releases-')))
  writeFileSync(join(unpacked, 'package.json'), '{ "type": "module" }')
  symlinkSync(join(root, 'node_modules'), join(unpacked, 'node_modules'), 'junction')
  for (const { commit, kitUser } of releases) {
    const at = (...parts: string[]) => join(unpacked, commit, ...parts)
    mkdirSync(at())
    await run(at(), 'tar', '-xzf', join(import.meta.dirname, 'releases', `${commit}.tar.gz`))
    cpSync(
      join(import.meta.dirname, 'strategies', `${kitUser}.ts`),
      at('packages/conformance/example', `${kitUser}.ts`),
    )
    addJavaScript(at('packages/conformance'))
    for (const strategy of strategies) {
      copyFor(strategy, at('docs/examples'), at('on', strategy, 'examples'))
      copyFor(strategy, at('integration/test/types'), at('on', strategy, 'types'))
      addJavaScript(at('on', strategy, 'examples'))
    }
  }
  provide('unpacked', unpacked)
  return () => rmSync(unpacked, { recursive: true, force: true })
}
