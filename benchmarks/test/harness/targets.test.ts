import { expect, test } from 'vitest'
import { exitStatus } from '../../src/cli/run-compare.ts'
import { targetLines } from '../../src/cli/summary.ts'
import { STRATEGIES } from '../../src/contenders/index.ts'
import { evaluateTargets } from '../../src/results/index.ts'
import { matrix } from '../../src/workloads/matrix.ts'
import { cell, resultsWith } from './made-up.ts'

/** The cells of `--check`, with every strategy a hundred times as fast as everyone else. */
function triumph() {
  const time = (id) => (STRATEGIES.includes(id.split('/')[0]) ? 1 : 100)
  const each = (fields) => STRATEGIES.map((contender) => ({ contender, ...fields }))
  return resultsWith({
    cells: matrix('check').map(({ workload, kinds, contenders, members, order }) =>
      cell(workload.id, kinds, Object.fromEntries(contenders.map((id) => [id, time(id)])), { members, order }),
    ),
    memory: each({ engine: 'node', collectionBytes: 40, churnGrowth: 1 }),
    bundles: each({ gzippedBytes: 5000 }),
    typeChecks: [...each({ kinds: 30, samples: [100] }), { contender: 'ts-pattern', kinds: 30, samples: [300] }],
  })
}

const withStatus = (results, status) =>
  evaluateTargets(results).flatMap((target) => (target.status === status ? [target.id] : []))

function slowDown(results, workload, contenders, time, where = {}) {
  const wanted = { workload, ...where }
  for (const each of results.cells.filter((one) =>
    Object.entries(wanted).every(([key, value]) => one[key] === value),
  )) {
    for (const measurement of each.measurements)
      if (contenders.includes(measurement.contender)) measurement.samples = [time]
  }
  return results
}

test('--check measures every target', () => {
  const results = triumph()
  expect(withStatus(results, 'met')).toEqual(evaluateTargets(results).map(({ id }) => id))
  expect(exitStatus(results, true)).toBe(0)
})

test('a target that was not measured is never met', () => {
  expect(withStatus(resultsWith({}), 'met')).toEqual([])
})

test.each([
  ['call', 'pass', ['visitor'], 125, { kinds: 64 }],
  ['best', 'call', STRATEGIES, 66, { kinds: 16 }],
  ['pair-call', 'pair-call', ['visitor'], 150, { kinds: 8 }],
  ['grouped', 'grouped', ['type-erasure'], 20, { kinds: 4 }],
  ['grouped-portable', 'grouped', ['visitor/portable'], 50, {}],
  ['grouped-million', 'grouped', ['visitor'], 66, { members: 1_000_000 }],
  ['grouped-pairs', 'grouped-pairs', ['visitor'], 25, {}],
  ['peers', 'pair-pass', ['union-dispatch'], 99, { kinds: 4 }],
  ['make', 'make', ['vtable-classes'], 200, { kinds: 4 }],
  ['churn', 'churn', ['visitor'], 33, {}],
  ['growth', 'delete', ['visitor'], 2, { members: 1_000_000 }],
  ['walk', 'estree-walk', ['visitor'], 100, {}],
  ['open', 'open-family', ['visitor/open'], 1.04, {}],
])('the target %s holds at its bound and is missed just past it', (id, workload, contenders, bound, where) => {
  expect(withStatus(slowDown(triumph(), workload, contenders, bound, where), 'missed')).toEqual([])
  expect(withStatus(slowDown(triumph(), workload, contenders, bound * 1.03, where), 'missed')).toEqual([id])
})

test.each([
  ['memory', (results) => (results.memory[1].collectionBytes = 41)],
  ['flat-memory', (results) => (results.memory[2].churnGrowth = 1.2)],
  ['size', (results) => (results.bundles[3].gzippedBytes = 5001)],
  ['types', (results) => (results.typeChecks[0].samples = [101])],
  ['types', (results) => (results.typeChecks[0].failure = 'too deep')],
])('the target %s can be missed', (id, spoil) => {
  const results = triumph()
  spoil(results)
  expect(withStatus(results, 'missed')).toEqual([id])
})

test('a switch that churn has slowed does not meet the churn target for anyone', () => {
  const results = slowDown(slowDown(triumph(), 'churn', ['visitor'], 50), 'churn', ['switch'], 1000)
  expect(withStatus(results, 'missed')).toEqual(['churn'])
})

test("ts-pattern's failure meets the type-checking target", () => {
  const results = triumph()
  Object.assign(results.typeChecks.at(-1), { samples: [], failure: 'too deep' })
  expect(withStatus(results, 'met')).toContain('types')
})

test('a miss is printed with its figure, and fails the run only under --check', () => {
  const results = slowDown(triumph(), 'make', ['visitor'], 250, { kinds: 16 })
  expect(targetLines(results).join('\n')).toContain(
    "missed  make: at most 2 times the twin's literal or new\n    visitor, make, 16 kinds: 2.5× its twin's time (at most 2)",
  )
  expect([exitStatus(results), exitStatus(results, true)]).toEqual([0, 1])
})

test('a narrow miss is not printed as its bound', () => {
  const results = slowDown(triumph(), 'make', ['visitor'], 200.3, { kinds: 16 })
  expect(targetLines(results).join('\n')).toContain("visitor, make, 16 kinds: 2.003× its twin's time (at most 2)")
})
