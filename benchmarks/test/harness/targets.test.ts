import { expect, test } from 'vitest'
import { exitStatus } from '../../src/cli/run-compare.ts'
import { targetLines } from '../../src/cli/summary.ts'
import { evaluateTargets } from '../../src/results/index.ts'
import { extrasOf } from '../../src/runner/plan.ts'
import { besideMain, matrix, settingOf } from '../../src/workloads/matrix.ts'
import { resultsWith } from './made-up.ts'

const ENGINES = [
  { id: 'node', name: 'Node', version: '0' },
  { id: 'chromium', name: 'Chromium', version: '0', browser: true },
  { id: 'firefox', name: 'Firefox', version: '0', browser: true },
]
const PLANNED = { node: matrix('check'), chromium: besideMain(true), firefox: besideMain(true) }

/** What `--check` or `--full` measures at the least on three engines, with every package a hundred times as fast as everyone else. */
function triumph() {
  const time = (id) => (/^(union-dispatch|vtable-classes|type-erasure|visitor)/.test(id) ? 1 : 100)
  const each = (fields, contenders) => contenders.map((contender) => ({ contender, ...fields }))
  const { quantities, bundles } = extrasOf('check')
  return resultsWith({
    engines: ENGINES,
    cells: ENGINES.flatMap(({ id: engine }) =>
      PLANNED[engine].map((cell) => ({
        engine,
        workload: cell.workload.id,
        ...settingOf(cell),
        measurements: cell.contenders.map((contender) => ({ contender, samples: Array(3).fill(time(contender)) })),
      })),
    ),
    quantities: quantities.flatMap(({ id, contenders }) => each({ id, engine: 'node', value: 1 }, contenders)),
    bundles: bundles.flatMap(({ id, contenders }) =>
      each({ program: id, minifiedBytes: 1, gzippedBytes: 1 }, contenders),
    ),
  })
}

const withStatus = (results, status, engine = 'node') =>
  evaluateTargets(results, engine).flatMap((each) => (each.status === status ? [Number(each.id)] : []))

function slowDown(results, workload, contenders, time, where = {}) {
  const wanted = Object.entries({ workload, ...where })
  for (const cell of results.cells.filter((one) => wanted.every(([key, value]) => one[key] === value))) {
    for (const measurement of cell.measurements)
      if (contenders.includes(measurement.contender))
        measurement.samples = Array.isArray(time) ? time : [time, time, time]
  }
  return results
}

test.each(ENGINES)('--check measures every target on $name, and sizes under the first engine', ({ id }) => {
  expect(withStatus(triumph(), 'met', id)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, ...(id === 'node' ? [12] : [])])
})

test('a target that was not measured is never met', () => {
  expect(evaluateTargets(resultsWith({})).filter(({ status }) => status === 'met')).toEqual([])
})

const visitor = ['visitor']

// The bounds are in hundredths, for Node, Chromium and Firefox.
test.each([
  [1, 'call', 'visitor', [120, 120, 170], { kinds: 4 }],
  [2, 'pair-call', 'type-erasure', [150, 150, 180], { kinds: 16 }],
  [3, 'grouped', 'vtable-classes', [125, 125, 125]],
  [4, 'grouped-uncopied', 'union-dispatch', [150, 150, 150], { kinds: 4 }],
  [5, 'accept-tree', 'visitor', [150, 150, 150], { kinds: 16 }],
  [6, 'untagged', 'type-erasure', [100, 100, 100]],
  [7, 'packed-update', 'union-dispatch/live', [200, 300, 300], { kinds: 4 }],
  [8, 'packed-sum', 'union-dispatch/live', [12.5, 20, 60]],
  [8, 'packed-sum', 'union-dispatch/packed', [12.5, 20, 60]],
  ...['reducer', 'state-machine', 'estree-lint-match'].flatMap((workload) => [
    [9, workload, 'union-dispatch/compiled', [125, 125, 125]],
    [10, workload, 'union-dispatch', [50, 50, 50]],
  ]),
  [11, 'tree-walk-table', 'union-dispatch', [100, 100, 100]],
])(
  'target %i holds at its bound in %s for %s, and is missed just past it',
  (id, workload, contender, bounds, where) => {
    ENGINES.forEach(({ id: engine }, index) => {
      const missedAt = (time) => withStatus(slowDown(triumph(), workload, [contender], time, where), 'missed', engine)
      expect(missedAt(bounds[index] * 0.999)).toEqual([])
      expect(missedAt(bounds[index] * 1.001)).toEqual([id])
    })
  },
)

test('target 6 is also held to the chain', () => {
  const missedAt = (time) => withStatus(slowDown(triumph(), 'untagged', ['chain'], time), 'missed')
  expect([missedAt(0.501), missedAt(0.499)]).toEqual([[], [6]])
})

const bundle = (name) => (results) => results.bundles.find(({ program }) => program === name)

test.each([
  [7, 'value', 40, (results) => results.quantities[0]],
  [12, 'minifiedBytes', 30_000, bundle('operation')],
  [12, 'gzippedBytes', 10_000, bundle('operation')],
  [12, 'minifiedBytes', 100_000, bundle('collection')],
  [12, 'gzippedBytes', 15_000, bundle('collection')],
  [12, 'minifiedBytes', 7000, bundle('match')],
  [12, 'gzippedBytes', 3000, bundle('match')],
])('target %i holds its %s to %i', (id, field, bound, find) => {
  const results = triumph()
  find(results)[field] = bound
  expect(withStatus(results, 'missed')).toEqual([])
  find(results)[field]++
  expect(withStatus(results, 'missed')).toEqual([id])
})

test('integer fields meet no target for fractional ones', () => {
  const results = triumph()
  for (const cell of results.cells) if (cell.workload === 'grouped') cell.numbers = 'integer'
  expect(withStatus(results, 'not measured')).toEqual([3])
})

test('a miss in a browser is printed with its figure, and fails the run only under --check', () => {
  const results = slowDown(triumph(), 'call', visitor, 250, { kinds: 16, engine: 'firefox' })
  expect(targetLines(results, 'firefox').join('\n')).toContain(
    'missed  a call: at most 1.7 times its hand-written twin\n    visitor, call, 16 kinds: 2.5× the time of accept (at most 1.7)',
  )
  expect(withStatus(results, 'missed')).toEqual([])
  expect([exitStatus(results), exitStatus(results, true)]).toEqual([0, 1])
  expect(exitStatus(resultsWith({}), true)).toBe(0)
})

test('a narrow miss is not printed as its bound', () => {
  const results = slowDown(triumph(), 'call', visitor, 120.3, { kinds: 16 })
  expect(targetLines(results, 'node').join('\n')).toContain('visitor, call, 16 kinds: 1.203× the time of accept')
})

test('a check is open when its interval reaches across the bound', () => {
  const results = slowDown(triumph(), 'call', visitor, [102, 114, 129], { kinds: 4 })
  const { checks } = evaluateTargets(results).find(({ id }) => id === '1')
  expect(checks.filter(({ openIn }) => openIn)).toMatchObject([
    {
      status: 'met',
      openIn: [
        [{ workload: 'call', kinds: 4 }, 'visitor'],
        [{ kinds: 4 }, 'accept'],
      ],
    },
  ])
})
