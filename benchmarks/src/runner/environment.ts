import { existsSync } from 'node:fs'
import { availableParallelism, cpus, totalmem } from 'node:os'
import { join } from 'node:path'
import { benchmarksDirectory } from '../locations.ts'
import type { Machine } from '../results/index.ts'
import type { Workspace } from './workspace.ts'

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
