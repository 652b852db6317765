import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

function nearestPackage(directory: string): string {
  return existsSync(join(directory, 'package.json')) ? directory : nearestPackage(dirname(directory))
}

/** The `benchmarks` directory, whether this code runs from its source or from the build. */
export const benchmarksDirectory = nearestPackage(dirname(fileURLToPath(import.meta.url)))

/** The path of a file in this package's build. */
export function builtFile(name: string): string {
  return join(benchmarksDirectory, 'dist', name)
}

/** What a generated program writes to import one of the entries in `tsdown.config.ts`. */
export function builtModule(entry: string): string {
  return pathToFileURL(builtFile(`${entry}.js`)).href
}

/** Where a package is installed. An install from git has no `@polykind` scope, only the repository's layout. */
export function packageDirectory(name: string): string {
  const searched = createRequire(import.meta.url).resolve.paths(name) ?? []
  const candidates = searched.map((directory) => join(directory, name))
  if (name.startsWith('@polykind/')) {
    candidates.unshift(join(benchmarksDirectory, '../packages', name.slice('@polykind/'.length)))
  }
  const found = candidates.find((directory) => existsSync(join(directory, 'package.json')))
  if (found === undefined) throw new Error(`The package ${name} is not installed. Run "npm ci".`)
  return found
}

export function versionAt(directory: string): string {
  return (JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) as { version: string }).version
}

/** The URL of the very file that a strategy's package ships. */
export function strategyModule(name: string): string {
  return pathToFileURL(join(packageDirectory(`@polykind/${name}`), 'dist/index.mjs')).href
}
