import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

vi.setConfig({ testTimeout: 60_000 })
const command = fileURLToPath(new URL('../../bin/polykind.js', import.meta.url))
// A real run in format version 1. Never regenerate it: it stands for the files that users have kept.
const fixture = fileURLToPath(new URL('results-v1.json', import.meta.url))

let directory
beforeEach(() => void (directory = mkdtempSync(join(tmpdir(), 'polykind-redraw-'))))
afterEach(() => rmSync(directory, { recursive: true }))

const report = (...parameters) =>
  spawnSync(process.execPath, [command, 'report', ...parameters], { cwd: directory, encoding: 'utf8' })
const read = (...path) => readFileSync(join(directory, ...path), 'utf8')

test('results of format version 1 always open, and give every section', () => {
  const { status, stdout, stderr } = report(fixture, '--out', 'out')
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  expect(stdout).toMatch(/npm install \.\/polykind-[a-z-]+-0\.1\.0\.tgz/)
  expect(read('out', 'results.json')).toBe(readFileSync(fixture, 'utf8'))
  expect(read('out', 'report.md').match(/(?<=^## ).*/gm)).toEqual([
    'Conformance',
    'What each style can do',
    'Speed at a glance',
    'Where the packages lose',
    'Targets',
    'Every workload',
    'Memory, size and type checking',
    'One problem in four styles',
    'Method and machine',
  ])
  expect(read('out', 'report.md')).toContain(
    readFileSync(new URL('../../src/report/idioms/visitor.ts', import.meta.url), 'utf8'),
  )
  expect(read('out', 'report.html')).not.toMatch(/NaN|undefined|\[object/)
})

test("the report goes beside the results, but not over another run's", () => {
  writeFileSync(join(directory, 'old.json'), readFileSync(fixture))
  writeFileSync(join(directory, 'results.json'), 'another run')
  expect(report('old.json')).toMatchObject({ status: 2, stderr: expect.stringContaining('--out DIR') })
  expect(read('results.json')).toBe('another run')
  rmSync(join(directory, 'results.json'))
  expect(report('old.json').status).toBe(0)
  expect(readdirSync(directory)).toContain('report.html')
})

test.each([
  ['{"formatVersion": 2}', 'format version 2'],
  ['{"formatVersion": 1', 'not JSON'],
  [undefined, 'no such file'],
])('%s gets one line and exit status 2', (text, message) => {
  if (text) writeFileSync(join(directory, 'bad.json'), text)
  const { status, stderr } = report('bad.json', '--out', 'out')
  expect(status).toBe(2)
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(message)])
  expect(readdirSync(directory)).not.toContain('out')
})
