import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { transformSync } from 'esbuild'

/** The docs workspace. */
export const docs = join(import.meta.dirname, '..')

/** The four packages, without the scope. Examples import the first. */
export const strategies = ['union-dispatch', 'vtable-classes', 'type-erasure', 'visitor']

/** The text of modules, by their path from the docs workspace. */
export type Sources = Map<string, string>

/** The names of the examples. A folder beside one holds its other modules. */
export const exampleNames = () =>
  readdirSync(join(docs, 'examples'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -'.ts'.length))

/** What runs an example: its portable form, then any form in the strategy's own idiom, which is `NAME/STRATEGY.ts`. */
export const entriesOf = (name: string, strategy: string) =>
  [`examples/${name}.ts`, `examples/${name}/${strategy}.ts`].filter((path) => existsSync(join(docs, path)))

/** Every module of every example, with its import line changed to the strategy. Other strategies' idioms are left out. */
export function exampleSources(strategy: string): Sources {
  const files = readdirSync(join(docs, 'examples'), { recursive: true, encoding: 'utf8' })
  const others = strategies.filter((other) => other !== strategy).map((other) => `${other}.ts`)
  const paths = files
    .filter((file) => file.endsWith('.ts') && !others.includes(basename(file)))
    .map((file) => join('examples', file))
  const read = (path: string) => readFileSync(join(docs, path), 'utf8')
  return new Map(
    paths.map((path) => [path, read(path).replaceAll('@polykind/union-dispatch', `@polykind/${strategy}`)]),
  )
}

/**
 * Writes the modules as JavaScript into a new folder, which the caller removes. Plain files need no loader, so they
 * work in a worker thread on every version of Node. The folder is inside the workspace so that packages resolve.
 */
export function stage(sources: Sources): string {
  const cache = join(docs, 'node_modules', '.cache')
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'staged-'))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  for (const [path, source] of sources) {
    const { code } = transformSync(source.replace(/('\.\.?\/[^']+)\.ts'/g, "$1.js'"), {
      loader: 'ts',
      target: 'node20',
      sourcemap: 'inline',
      sourcefile: join(docs, path),
    })
    const target = join(folder, path.replace(/\.ts$/, '.js'))
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, code)
  }
  return folder
}
