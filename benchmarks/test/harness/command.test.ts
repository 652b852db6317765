import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { benchmarksDirectory, strategyModule, versionAt } from '../../src/locations.ts'
import { parseResults } from '../../src/results/index.ts'

const command = join(benchmarksDirectory, 'bin/polykind.js')

let cwd
beforeEach(() => void (cwd = mkdtempSync(join(tmpdir(), 'polykind-command-'))))
afterEach(() => rmSync(cwd, { recursive: true }))

const polykind = (...parameters) => spawnSync(process.execPath, [command, ...parameters], { cwd, encoding: 'utf8' })
const write = (name, text) => writeFileSync(join(cwd, name), text)
const read = (name) => readFileSync(join(cwd, name), 'utf8')

test.each([[[]], [['compare']], [['conform']], [['profile']], [['report']]])('%j has --help and --version', (name) => {
  expect(polykind(...name, '--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage: polykind/) })
  expect(polykind(...name, '--version')).toMatchObject({ status: 0, stdout: `${versionAt(benchmarksDirectory)}\n` })
})

const ONE_KIND = `export const data = () => [{ kind: 'a' }]
export const define = ({ family, kind, operation }) => {
  const F = family('F', { a: kind() })
  return { family: F, operations: [operation('op', F).cases({ a: handler })] }
}`

test.each([
  [['compare', '--quick', '--full'], /'--quick' cannot be used with option '--full'/],
  [['compare', '--rounds', '0'], /whole number from 1 to 99/],
  [['compare', '--tag', 'type'], /--tag names a field in a file/],
  [['compare', '--objects', 'top'], /--objects chooses among the objects of a file/],
  [['compare', '--passes', '0'], /whole number from 1 up/],
  [['compare', '--release', '.'], /--release takes a built checkout of Polykind/],
  [['compare', '--workload', 'given.mjs'], /it never settles/, 'await new Promise(() => {})'],
  [['compare', 'given.mjs', '--check'], /a file cannot be used with --check/],
  [['compare', 'absent.json'], /absent\.json: no such file/],
  [['compare', '--out', 'given.mjs/report'], /given\.mjs is a file/],
  [['compare', '--engine', './absent'], /cannot measure on \.\/absent: no such file/],
  [['compare', '--workload', 'absent.mjs'], /cannot load absent\.mjs: no such file or installed package/],
  [['compare', '--workload', 'given.mjs'], /must export a function called "data"/],
  [
    ['compare', '--workload', 'given.mjs'],
    /: oops \(given\.mjs, line 2\)/,
    `\nconst handler = () => { throw new Error('oops') }\n${ONE_KIND}`,
  ],
  [
    ['compare', '--workload', 'given.mjs'],
    /operation 1 gives other results on a second pass/,
    `const handler = Math.random\n${ONE_KIND}`,
  ],
  [['compare', '--strategy', 'given.mjs'], /cannot run the suite on given\.mjs: it is no strategy/],
  [['conform', 'given.mjs'], /it is no strategy/],
  [['conform', 'given.mjs'], /given\.mjs, line 3: Unexpected/, '\n\nlet a = = 1'],
])('%j is refused with one message and status 2: %s', (parameters, message, module = '') => {
  write('given.mjs', module)
  const { status, stderr } = polykind(...parameters)
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(status).toBe(2)
  expect(readdirSync(cwd)).toEqual(['given.mjs'])
})

test('--only prints a plain table to a pipe, and writes no report', () => {
  const { status, stdout, stderr } = polykind('compare', '--quick', '--only', 'call,4,union-dispatch')
  expect(stdout).toMatch(
    /^call: 4 kinds, 100,000 members, shuffled, fractional, .*\n {2}union-dispatch +[\d.]+ +[\d.]+× switch\n {2}switch +[\d.]+\n\n$/,
  )
  expect(stderr).toMatch(/^about \d+ s left: /)
  expect(status).toBe(0)
  expect(readdirSync(cwd)).toEqual([])
})

test('the workload template runs to a recommendation and a report', () => {
  const { status, stdout } = polykind(
    'compare',
    '--quick',
    '--passes=250',
    '--workload',
    join(benchmarksDirectory, 'workload-template.mjs'),
  )
  expect(stdout).toMatch(/visitor: passed all \d+ checks/)
  expect(stdout).toContain('npm install')
  expect(status).toBe(0)
  expect(readdirSync(join(cwd, 'polykind-report'))).toEqual(expect.arrayContaining(['report.html', 'report.md']))
  const { userData, cells, passes, command: typed } = parseResults(read('polykind-report/results.json'))
  expect([passes, typed]).toEqual([250, 'polykind compare --quick --passes=250 --workload workload-template.mjs'])
  expect(userData).toMatchObject({ source: 'workload', tag: 'type', total: 50_000, kinds: { length: 3 } })
  expect(cells.map(({ measurements }) => measurements.length)).toEqual([6, 6, 6, 4, 4, 4])
})

test('conform prints each broken rule of a TypeScript module, and exits 1', () => {
  mkdirSync(join(cwd, 'lib'))
  write('lib/real.mjs', `export * from '${strategyModule('union-dispatch')}'`)
  write(
    'fifth.ts',
    `export * from './lib/real.mjs'\nexport const strategy: object = { name: 'fifth', contractVersion: 2 }`,
  )
  const { status, stdout } = polykind('conform', 'fifth.ts')
  expect(stdout).toMatch(/^fifth: failed \d of \d+ checks\n {2}.+\n {4}strategy.contractVersion\n {4}- 1\n {4}\+ 2\n/)
  expect(status).toBe(1)
})

test('--strategy puts a strategy that conforms beside the four, under a name of its own', () => {
  // With no additions claimed, the suite is short.
  const strategy = "strategy: { name: 'visitor', contractVersion: 1 }"
  write('my way.ts', `import * as real from '${strategyModule('visitor')}'\nexport default { ...real, ${strategy} }`)
  const { status, stdout, stderr } = polykind(
    'compare',
    '--quick',
    '--strategy',
    'my way.ts',
    '--only',
    'call,size,4,my-way,visitor',
  )
  expect(stdout, stderr).toMatch(/^my-way: passed all \d+ checks/)
  expect(stdout).toMatch(/\n {2}visitor +[\d.]+ +[\d.]+× switch[^]*\n {2}my-way +[\d.]+ +[\d.]+× switch/)
  expect(stdout).toMatch(/\n {2}my-way +operation +[\d,]+/)
  expect(status).toBe(0)
})

test('--strategy measures nothing when a strategy does not conform', () => {
  write(
    'fifth.mjs',
    `export * from '${strategyModule('visitor')}'\nexport const strategy = { name: 'fifth', contractVersion: 2 }`,
  )
  const { status, stdout, stderr } = polykind('compare', '--strategy', 'fifth.mjs')
  expect(stdout).toMatch(/^fifth: failed \d of \d+ checks/)
  expect(stderr).toBe('polykind: fifth.mjs does not conform to the contract, so nothing was measured.\n')
  expect([status, readdirSync(cwd)]).toEqual([1, ['fifth.mjs']])
})

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('%s leaves no child and no scratch files, and keeps the previous report', async (signal, expectedStatus) => {
  for (const directory of ['out', 'scratch']) mkdirSync(join(cwd, directory))
  write('out/results.json', 'previous')
  write('endless.mjs', `import { writeFileSync } from 'node:fs'\nwriteFileSync('pid', String(process.pid))\nfor (;;);`)
  const env = { ...process.env, TMPDIR: join(cwd, 'scratch') }
  const running = spawn(process.execPath, [command, 'compare', '--workload', 'endless.mjs', '--out', 'out'], {
    cwd,
    env,
  })
  const pid = await vi.waitUntil(() => existsSync(join(cwd, 'pid')) && Number(read('pid')), { timeout: 60_000 })
  running.kill(signal)
  expect(await once(running, 'exit')).toEqual([expectedStatus, null])
  expect(() => process.kill(pid, 0)).toThrow('ESRCH')
  expect([readdirSync(join(cwd, 'scratch')), readdirSync(join(cwd, 'out'))]).toEqual([[], ['results.json']])
  expect(read('out/results.json')).toBe('previous')
})
