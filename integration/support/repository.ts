import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

/** The checkout. */
export const root = resolve(import.meta.dirname, '../..')

export const strategies = ['union-dispatch', 'vtable-classes', 'type-erasure', 'visitor']

/** The folders in `packages`, each of which is published as `@polykind/<folder>`. */
export const published = [...strategies, 'compiler', 'conformance', 'contract']

export const readText = (path: string, base = root): string => readFileSync(join(base, path), 'utf8')

export const readManifest = (folder: string, base = root) => JSON.parse(readText(join(folder, 'package.json'), base))

/** A file in `fixtures`, with `specifier` in place of the strategy that it imports. */
export function fixture(path: string, specifier = '@polykind/union-dispatch'): string {
  return readText(join('integration/fixtures', path)).replaceAll('@polykind/union-dispatch', specifier)
}
