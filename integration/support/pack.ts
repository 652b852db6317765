import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { root } from './repository.ts'
import { run } from './run.ts'

export interface Tarball {
  path: string
  version: string
  files: string[]
}

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, removed after the run. */
    scratch: string
    /** By folder in `packages`. */
    tarballs: Record<string, Tarball>
  }
}

/** Packs every published package of a built checkout. */
export async function pack(checkout: string, destination: string): Promise<Record<string, Tarball>> {
  const listing = await run(
    checkout,
    'npm',
    'pack',
    '--workspace=packages',
    '--json',
    '--pack-destination',
    destination,
  )
  const packed: { name: string; version: string; filename: string; files: { path: string }[] }[] = JSON.parse(listing)
  return Object.fromEntries(
    packed.map(({ name, version, filename, files }) => [
      name.replace('@polykind/', ''),
      { path: join(destination, filename), version, files: files.map((file) => file.path) },
    ]),
  )
}

/** Runs once, before all test files. */
export default async function setup({ provide }: TestProject) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'polykind-integration-')))
  provide('scratch', scratch)
  provide('tarballs', await pack(root, scratch))
  return () => rmSync(scratch, { recursive: true, force: true })
}
