import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { afterAll, expect, test, vi } from 'vitest'
import { withWorkspace } from '../../src/cli/interruption.ts'
import { requireSettles } from '../../src/cli/load-check.ts'

vi.setConfig({ testTimeout: 120_000 })
const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const directory = mkdtempSync(join(tmpdir(), 'polykind-conform-'))
afterAll(() => rmSync(directory, { recursive: true }))

function write(name, source) {
  writeFileSync(join(directory, name), source)
  return join(directory, name)
}

const conform = (file) =>
  spawnSync(process.execPath, [here('../../bin/polykind.js'), 'conform', file], { encoding: 'utf8' })

test.each([
  ['waits.mjs', 'await new Promise(() => {})', 'it never settles. A top-level await'],
  ['waits.ts', 'export const family: unknown = await new Promise(() => {})', 'it never settles. A top-level await'],
  ['exits.mjs', 'process.exit(0)', 'it ends the process while it loads'],
  ['throws.mjs', 'throw new Error("no licence key")', 'no licence key'],
  ['ticks.mjs', 'setInterval(() => {}, 100)', 'it is no strategy'],
])('%s is refused with its cause', (name, source, message) => {
  expect(conform(write(name, source))).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
})

test.each(['await new Promise(() => setInterval(() => {}, 100))', 'for (;;);'])('%s never settles', async (source) => {
  const module = pathToFileURL(write('busy.mjs', source)).href
  await expect(withWorkspace((workspace) => requireSettles(module, 'busy.mjs', workspace, 1))).rejects.toThrow(
    'cannot load busy.mjs: it never settles. After 1 s',
  )
})

test('the additions that a strategy does not claim are listed, and it still conforms', () => {
  const source = `export * from ${JSON.stringify(new URL('../../../packages/union-dispatch/dist/index.mjs', import.meta.url))}
    export const strategy = { name: 'modest', contractVersion: 1, additions: ['guards'] }`
  const { status, stdout } = conform(write('modest.mjs', source))
  expect(stdout).toMatch(
    /^modest: passed all \d+ checks\n.*does not claim.*: collections, packed, schemas, trees, reloading, defaults, promote, coverage, live, saving, treeOptions\n$/,
  )
  expect(status).toBe(0)
})
