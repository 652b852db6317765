import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { docs } from '../scripts/stage.ts'

/** Runs a staged module in a process of its own. */
export function run(folder: string, path: string, flags: string[] = []) {
  const file = join(folder, path.replace(/\.ts$/, '.js'))
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--enable-source-maps', ...flags, file], {
    cwd: docs,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0', NO_COLOR: undefined },
    timeout: 100_000,
  })
  return { status, stdout, stderr }
}
