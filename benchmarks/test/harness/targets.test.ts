import { expect, test } from 'vitest'
import { exitStatus } from '../../src/cli/run-compare.ts'
import { targetLines } from '../../src/cli/summary.ts'
import { STRATEGIES } from '../../src/contenders/index.ts'
import { evaluateTargets } from '../../src/results/index.ts'
import { Judge } from '../../src/results/judge.ts'
import { extrasOf } from '../../src/runner/plan.ts'
import { footprintTargets } from '../../src/workloads/footprint/targets.ts'
import { matrix, settingOf } from '../../src/workloads/matrix.ts'
import { syntheticTargets } from '../../src/workloads/synthetic/targets.ts'
import { resultsWith } from './made-up.ts'

const ENGINES = [
  { id: 'node', name: 'Node', version: '0' },
  { id: 'chromium', name: 'Chromium', version: '0', browser: true },
  { id: 'firefox', name: 'Firefox', version: '0', browser: true },
]
const PLANNED = { node: matrix('checkOnNode'), chromium: matrix('check'), firefox: matrix('check') }

/** What `--check` measures on three engines, with every package a hundred times as fast as everyone else. */
function triumph() {
  const time = (id) => (STRATEGIES.includes(id.replace(/\/(open|packed)$/, '')) ? 1 : 100)
  const each = (fields, contenders = STRATEGIES) => contenders.map((contender) => ({ contender, ...fields }))
  const { quantities, bundles } = extrasOf('checkOnNode')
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
    memory: each({ engine: 'node', collectionBytes: 40, churnGrowth: 1 }),
    quantities: quantities.flatMap(({ id, contenders }) => each({ id, engine: 'node', value: 1 }, contenders)),
    bundles: bundles.flatMap(({ id, contenders }) => each({ program: id, gzippedBytes: 1000 }, contenders)),
    typeChecks: [...each({ kinds: 30, samples: [100] }), { contender: 'ts-pattern', kinds: 30, samples: [300] }],
  })
}

/** The ids of the targets of calls, passes and footprint that have a status. */
function withStatus(results, status, engine = results.engines[0]) {
  const judge = new Judge(results, engine)
  return [...syntheticTargets(judge), ...footprintTargets(judge)].flatMap((each) =>
    each.status === status ? [each.id] : [],
  )
}

function slowDown(results, workload, contenders, time, where = {}) {
  const wanted = Object.entries({ workload, ...where })
  for (const cell of results.cells.filter((one) => wanted.every(([key, value]) => one[key] === value))) {
    for (const measurement of cell.measurements)
      if (contenders.includes(measurement.contender))
        measurement.samples = Array.isArray(time) ? time : [time, time, time]
  }
  return results
}

test.each(ENGINES)('--check measures every target that applies to $name', (engine) => {
  const results = triumph()
  const checks = evaluateTargets(results, engine.id).flatMap((target) => target.checks)
  expect(checks.filter(({ status }) => status === 'not measured')).toEqual([])
  expect(withStatus(results, 'missed', engine)).toEqual([])
  expect(withStatus(results, 'met', engine)).toEqual(expect.arrayContaining(['call', 'grouped', 'state-machine']))
})

test('a target that was not measured is never met', () => {
  expect(evaluateTargets(resultsWith({})).filter(({ status }) => status === 'met')).toEqual([])
})

const visitor = ['visitor']

test.each([
  ['call', 'call', visitor, 115, { kinds: 4 }],
  ['call', 'pass', visitor, 130, { kinds: 64 }],
  ['best', 'call', STRATEGIES, 66, { kinds: 16 }],
  ['pair-call', 'pair-call', visitor, 150, { kinds: 8 }],
  ['grouped', 'grouped', ['type-erasure'], 20, { kinds: 16, members: 100_000 }],
  ['grouped-per-kind', 'grouped', visitor, 125, { members: 1000 }],
  ['grouped-million', 'grouped', visitor, 66, { members: 1_000_000 }],
  ['grouped-pairs', 'grouped-pairs', visitor, 25, {}],
  ['peers', 'pair-pass', ['union-dispatch'], 99, { kinds: 4 }],
  ['make', 'make', ['vtable-classes'], 200, { kinds: 4 }],
  ['state-machine', 'state-machine', visitor, 150, { kinds: 64 }],
  ['first-grouping', 'first-grouping', visitor, 790, { kinds: 4 }],
  ['first-grouping', 'first-passes', visitor, 100, {}],
  ['many-operations', 'many-grouped', visitor, 109, {}],
  ['release', 'from', visitor, 110, {}],
  ['churn', 'churn', visitor, 33, {}],
  ['growth', 'delete', visitor, 2, { members: 1_000_000 }],
  ['open', 'open-family', ['visitor/open'], 1.09, {}],
])('the target %s holds at its bound in %s, and is missed just past it', (id, workload, contenders, bound, where) => {
  const missedAt = (time) => withStatus(slowDown(triumph(), workload, contenders, time, where), 'missed')
  expect(missedAt(bound)).not.toContain(id)
  expect(missedAt(bound * 1.03)).toContain(id)
})

const bundle = (results, name) => results.bundles.find(({ program }) => program === name)

test.each([
  ['memory', (results) => (results.memory[1].collectionBytes = 41)],
  ['flat-memory', (results) => (results.memory[2].churnGrowth = 1.2)],
  ['size', (results) => (bundle(results, 'operation').gzippedBytes = 6001)],
  ['size', (results) => (bundle(results, 'match').gzippedBytes = 1001)],
  ['types', (results) => (results.typeChecks[0].samples = [101])],
  ['types', (results) => (results.typeChecks[0].failure = 'too deep')],
])('the target %s can be missed', (id, spoil) => {
  const results = triumph()
  spoil(results)
  expect(withStatus(results, 'missed')).toEqual([id])
})

test('integer fields meet no target for fractional ones', () => {
  const results = slowDown(triumph(), 'grouped', visitor, 50, { numbers: 'fractional' })
  expect(withStatus(results, 'missed')).toContain('grouped')
})

test('a switch that churn has slowed does not meet the churn target for anyone', () => {
  const results = slowDown(slowDown(triumph(), 'churn', visitor, 50), 'churn', ['switch'], 1000)
  expect(withStatus(results, 'missed')).toEqual(['churn'])
})

test("ts-pattern's failure meets the type-checking target", () => {
  const results = triumph()
  Object.assign(results.typeChecks.at(-1), { samples: [], failure: 'too deep' })
  expect(withStatus(results, 'met')).toContain('types')
})

test('a miss in a browser is printed with its figure, and fails the run only under --check', () => {
  const results = slowDown(triumph(), 'make', visitor, 250, { kinds: 16, engine: 'firefox' })
  expect(targetLines(results, 'firefox').join('\n')).toContain(
    "missed  make: at most 2 times the twin's literal or new\n    visitor, make, 16 kinds: 2.5× the time of accept (at most 2)",
  )
  expect(withStatus(results, 'missed')).toEqual([])
  expect([exitStatus(results), exitStatus(results, true)]).toEqual([0, 1])
  expect(exitStatus(resultsWith({}), true)).toBe(0)
})

test('a narrow miss is not printed as its bound', () => {
  const results = slowDown(triumph(), 'make', visitor, 200.3, { kinds: 16 })
  expect(targetLines(results, 'node').join('\n')).toContain('visitor, make, 16 kinds: 2.003× the time of accept')
})

test('a check is open when its interval reaches across the bound', () => {
  const results = slowDown(triumph(), 'make', visitor, [170, 190, 215], { kinds: 4 })
  const { checks } = evaluateTargets(results).find(({ id }) => id === 'make')
  expect(checks.filter(({ openIn }) => openIn)).toMatchObject([
    {
      status: 'met',
      openIn: [
        [{ workload: 'make', kinds: 4 }, 'visitor'],
        [{ kinds: 4 }, 'accept'],
      ],
    },
  ])
})
