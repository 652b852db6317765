import { existsSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { InputError } from '../../input/input-error.ts'
import type { Engine } from '../../results/index.ts'
import type { Workspace } from '../workspace.ts'
import type { RunnableEngine } from './host.ts'

const PROBE = `export default () =>
  process.versions.bun ? { name: 'Bun', version: process.versions.bun } : { name: 'Node', version: process.versions.node }`

function refusal(path: string, fault: string): InputError {
  return new InputError(
    `cannot measure on ${path}: ${fault.includes('ENOENT') ? 'no such file' : fault}. ` +
      '--engine takes the path of Node 20.19+, Bun, Chromium or Firefox.',
  )
}

/** A browser's driver does not search the PATH as a shell does. */
function locate(command: string): string {
  const directories = /[\\/]/.test(command) ? [] : (process.env.PATH ?? '').split(delimiter)
  return directories.map((directory) => join(directory, command)).find(existsSync) ?? resolve(command)
}

async function identify(path: string, workspace: Workspace): Promise<Omit<Engine, 'id'> & { path: string }> {
  const { fault, output } = await workspace.spawn(path, ['--version'])
  if (fault !== undefined) throw refusal(path, fault)
  const [, product, version = ''] = /(Chromium|Chrome|Firefox)\D*(\d+(?:\.\d+)*)/.exec(output) ?? []
  if (product !== undefined) {
    return { name: product === 'Firefox' ? product : 'Chromium', version, browser: true, path: locate(path) }
  }
  const reply = await workspace.work<Omit<Engine, 'id'>>(path, workspace.prepare('engine', PROBE))
  if (reply.error !== undefined) throw refusal(path, reply.error)
  return { ...reply.value, path }
}

/** Asks each executable what it is. One that is no engine is refused before anything is measured. */
export async function identifyEngines(paths: readonly string[], workspace: Workspace): Promise<RunnableEngine[]> {
  const engines = new Map<string, RunnableEngine>()
  for (const path of paths) {
    const engine = await identify(path, workspace)
    const id = `${engine.name.toLowerCase()}-${engine.version}`
    if (!engines.has(id)) engines.set(id, { id, ...engine })
  }
  return [...engines.values()]
}
