import { mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { InputError } from '../../src/input/index.ts'
import { writeReport } from '../../src/report/index.ts'
import { parseResults } from '../../src/results/index.ts'
import { cell, madeUp, times } from './made-up.ts'

vi.mock('node:fs', async (original) => {
  const real = await original()
  return { ...real, renameSync: vi.fn(real.renameSync), writeFileSync: vi.fn(real.writeFileSync) }
})
vi.setConfig({ testTimeout: 60_000 })

let directory
beforeEach(() => void (directory = mkdtempSync(join(tmpdir(), 'polykind-report-'))))
afterEach(() => rmSync(directory, { recursive: true }))

const run = (time) => madeUp([4, 16].map((kinds) => cell('call', times([time, 2, 3, 4], 5), { kinds })))
function contents() {
  const names = readdirSync(directory, { recursive: true }).filter((name) => statSync(join(directory, name)).isFile())
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(directory, name), 'utf8')]))
}

test('a new report replaces the old one and its charts, and nothing else', async () => {
  await writeReport(run(1), directory)
  const [oldChart] = readdirSync(join(directory, 'charts'))
  writeFileSync(join(directory, 'charts', 'mine-0123abcd.svg'), 'mine')
  const paths = await writeReport(run(9), directory)
  expect(parseResults(readFileSync(paths.json, 'utf8'))).toEqual(run(9))
  expect(readdirSync(directory).sort()).toEqual([
    'charts',
    'report.html',
    'report.md',
    'results.json',
    'tables.html',
    'tables.md',
  ])
  const charts = readdirSync(join(directory, 'charts'))
  expect(charts).toHaveLength(2)
  expect(charts).toContain('mine-0123abcd.svg')
  expect(charts).not.toContain(oldChart)
})

test.each([
  ['writing', writeFileSync],
  ['renaming', renameSync],
])('a failure in %s any of the files leaves the previous report whole', async (_, step) => {
  await writeReport(run(1), directory)
  const before = contents()
  const real = step.getMockImplementation()
  for (let failing = 0; failing < Object.keys(before).length; failing++) {
    for (let passing = 0; passing < failing; passing++) step.mockImplementationOnce(real)
    step.mockImplementationOnce(() => {
      throw Object.assign(new Error('full'), { code: 'ENOSPC', syscall: 'write' })
    })
    await expect(writeReport(run(9), directory)).rejects.toThrow('the disk is full')
    expect(contents()).toEqual(before)
  }
})

test.skipIf(process.platform === 'win32')('an interruption between two renames does not split the report', async () => {
  await writeReport(run(9), directory)
  const whole = contents()
  await writeReport(run(1), directory)
  const real = renameSync.getMockImplementation()
  renameSync.mockImplementationOnce(real).mockImplementationOnce((...paths) => {
    real(...paths)
    // If the signal were not held, it would end this test's own process here.
    process.kill(process.pid, 'SIGINT')
  })
  await writeReport(run(9), directory)
  expect(contents()).toEqual(whole)
})

test('something in the way gets a clear error', async () => {
  writeFileSync(join(directory, 'file'), '')
  await expect(writeReport(run(1), join(directory, 'file'))).rejects.toThrow('a file is in the way')
  mkdirSync(join(directory, 'report.html'))
  await expect(writeReport(run(1), directory)).rejects.toThrow(InputError)
  expect(contents()).toEqual({ file: '' })
})
