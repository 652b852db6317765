// A user's project in a temporary folder, which sees this checkout's packages.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'

export const checkout = join(import.meta.dirname, '../../..')

/** Writes the files, and gives their folder. It is removed when the test ends. */
export function project(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'compiled-')))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  symlinkSync(join(checkout, 'node_modules'), join(root, 'node_modules'), 'junction')
  for (const [path, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  return root
}

/** What Node prints. */
export async function node(cwd, ...args) {
  const env = { ...process.env, NO_COLOR: '1' }
  return (await promisify(execFile)(process.execPath, ['--enable-source-maps', ...args], { cwd, env })).stdout
}
