import { existsSync } from 'node:fs'
import { availableParallelism, cpus, totalmem } from 'node:os'
import { join } from 'node:path'
import { InputError } from '../input/index.ts'
import { benchmarksDirectory } from '../locations.ts'
import type { Engine, Machine } from '../results/index.ts'
import type { Workspace } from './workspace.ts'

export interface RunnableEngine extends Engine {
  path: string
}

const PROBE = `export default () =>
  process.versions.bun ? { name: 'Bun', version: process.versions.bun } : { name: 'Node', version: process.versions.node }`

/** Asks each executable what it is. One that cannot run a worker is refused before anything is measured. */
export async function identifyEngines(paths: readonly string[], workspace: Workspace): Promise<RunnableEngine[]> {
  const job = workspace.prepare('engine', PROBE)
  const engines = new Map<string, RunnableEngine>()
  for (const path of paths) {
    const reply = await workspace.work<Omit<Engine, 'id'>>(path, job)
    if (reply.error !== undefined) {
      const cause = reply.error.includes('ENOENT') ? 'no such file' : reply.error
      throw new InputError(
        `cannot measure on ${path}: ${cause}. --engine takes the path of a Node 20.19+ or Bun executable.`,
      )
    }
    const id = `${reply.value.name.toLowerCase()}-${reply.value.version}`
    if (!engines.has(id)) engines.set(id, { id, ...reply.value, path })
  }
  return [...engines.values()]
}

export function describeMachine(): Machine {
  const cpu = cpus()[0]?.model.trim() ?? 'unknown'
  return { cpu, cores: availableParallelism(), memoryBytes: totalmem(), platform: process.platform, arch: process.arch }
}

/** Null in an install, where git would otherwise find the commit of the user's own project. */
export async function currentCommit(workspace: Workspace): Promise<string | null> {
  const root = join(benchmarksDirectory, '..')
  if (!existsSync(join(root, '.git'))) return null
  const { fault, output } = await workspace.spawn('git', [
    '-C',
    root,
    'describe',
    '--always',
    '--dirty',
    '--abbrev=12',
    '--exclude=*',
  ])
  return fault === undefined ? output.trim() : null
}
