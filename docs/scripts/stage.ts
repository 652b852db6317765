import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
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

const read = (path: string) => readFileSync(join(docs, path), 'utf8')

/** Every module of an example. */
function modulesOf(name: string): string[] {
  const folder = join(docs, 'examples', name)
  const inside = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  return [`${name}.ts`, ...inside.filter((file) => file.endsWith('.ts')).map((file) => `${name}/${file}`)].map(
    (file) => `examples/${file}`,
  )
}

/** The strategies that an example runs on: all four, unless it imports `match` or one of the other three. */
export function strategiesFor(name: string): string[] {
  const text = modulesOf(name).map(read).join('\n')
  if (/import \{[^}]*\bmatch\b[^}]*\} from '@polykind\/union-dispatch'/.test(text)) return ['union-dispatch']
  const named = strategies.slice(1).filter((strategy) => text.includes(`'@polykind/${strategy}'`))
  return named.length > 0 ? named : strategies
}

/** The examples that run on a strategy. */
export const examplesOn = (strategy: string) => exampleNames().filter((name) => strategiesFor(name).includes(strategy))

/** The modules of every example that runs on the strategy, with their import line changed to it. */
export function exampleSources(strategy: string): Sources {
  const paths = examplesOn(strategy).flatMap(modulesOf)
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
