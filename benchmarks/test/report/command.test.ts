import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { END, START } from '../../src/report/readme.ts'
import { madeUp, standardCells } from './made-up.ts'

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

test('results of format version 1 always open, labelled with their statistic', () => {
  const { status, stdout, stderr } = report(fixture, '--out', 'out')
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  expect(stdout).toMatch(/npm install \.\/polykind-[a-z-]+-0\.1\.0\.tgz/)
  expect(read('out', 'results.json')).toBe(readFileSync(fixture, 'utf8'))
  const headings = (page) => read('out', page).match(/(?<=^## ).*/gm)
  expect(headings('report.md')).toEqual(expect.arrayContaining(['Where the packages lose', 'Method and machine']))
  expect(headings('tables.md')).toEqual(
    expect.arrayContaining(['Every workload', 'Memory, size and type checking', 'Conformance']),
  )
  for (const text of [
    stdout,
    ...['report.md', 'report.html', 'tables.md', 'tables.html'].map((page) => read('out', page)),
  ]) {
    expect(text).toMatch(/fastest\s+window/)
    expect(text).not.toMatch(/NaN|undefined|\[object/)
  }
})

test('--json prints the advice and nothing else, and writes nothing', () => {
  writeFileSync(join(directory, 'old.json'), readFileSync(fixture))
  const { status, stdout } = report('old.json', '--json')
  expect(status).toBe(0)
  expect(JSON.parse(stdout)).toMatchObject({
    default: 'union-dispatch',
    statistic: 'fastest-window',
    situations: expect.arrayContaining([expect.objectContaining({ id: 'calls', install: 'union-dispatch' })]),
  })
  expect(readdirSync(directory)).toEqual(['old.json'])
})

test('--passes changes the advice and is stated, but leaves the stored results alone', () => {
  const text = JSON.stringify(madeUp(standardCells()))
  writeFileSync(join(directory, 'results.json'), text)
  const forCalls = (passes) => JSON.parse(report('results.json', '--json', '--passes', passes).stdout).situations[2]
  expect(forCalls('2')).toMatchObject({ id: 'calls', install: 'union-dispatch', passes: 2 })
  expect(forCalls('5000')).toMatchObject({ id: 'calls', install: 'type-erasure', passes: 5000 })
  expect(report('results.json', '--passes', '7').stdout).toContain('7 passes')
  expect(read('report.md')).toContain('polykind report results.json --passes 7')
  expect(read('results.json')).toBe(text)
  for (const bad of ['0', '1.5', 'many'])
    expect(report('results.json', '--passes', bad)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('whole number'),
    })
})

test('--readme rewrites what is between the markers, and refuses a file without them', () => {
  writeFileSync(join(directory, 'run.json'), JSON.stringify(madeUp(standardCells())))
  writeFileSync(join(directory, 'README.md'), 'no markers')
  expect(report('run.json', '--readme', 'README.md')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(START),
  })
  expect(readdirSync(directory).sort()).toEqual(['README.md', 'run.json'])

  writeFileSync(join(directory, 'README.md'), `before\n${START}\nstale\n${END}\nafter\n`)
  expect(report('run.json', '--readme', 'README.md').status).toBe(0)
  expect(read('README.md')).toMatch(/^before\n[^]*1,000 members[^]*A live packed pass[^]*\nafter\n$/)
  expect(read('README.md')).not.toContain('stale')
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
  ['{"formatVersion": 4}', 'format version 4'],
  ['{"formatVersion": 1', 'not JSON'],
  [undefined, 'no such file'],
])('%s gets one line and exit status 2', (text, message) => {
  if (text) writeFileSync(join(directory, 'bad.json'), text)
  const { status, stderr } = report('bad.json', '--out', 'out')
  expect(status).toBe(2)
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(message)])
  expect(readdirSync(directory)).not.toContain('out')
})
