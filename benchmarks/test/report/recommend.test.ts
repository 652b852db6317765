import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { adviceAsJson, recommend } from '../../src/report/index.ts'
import { parseResults } from '../../src/results/index.ts'
import { cell, madeUp, PACKAGES, standardCells, times, userData } from './made-up.ts'
import { noiseFrom } from './noise.ts'

const said = (results) => recommend(results).replace(/\s+/g, ' ')
const situation = (results, wanted) => adviceAsJson(results).situations.find(({ id }) => id === wanted)
/** Calls whose conversion costs nothing, so that the times given are the whole cost. */
const calls = (packages, hand, overrides) =>
  madeUp([cell('call', times(packages, hand)), cell('convert', times([0, 0, 0, 0]))], overrides)

describe('the rule', () => {
  test('a package that is clearly faster is named, with its ratio and its install line', () => {
    const results = calls([30, 20, 10, 40], 25)
    expect(adviceAsJson(results)).toMatchObject({ default: 'type-erasure', decidedBy: 'speed' })
    expect(said(results)).toContain(
      'in order (10 passes): type-erasure, with calls from your own loop No other package or way comes close. It takes 0.40× the time of the switch: a win.',
    )
    expect(said(results)).toContain('npm pack -w @polykind/type-erasure npm install ./polykind-type-erasure-1.2.3.tgz')
    expect(adviceAsJson(calls([30, 20, 10, 5], 25)).default).toBe('visitor')
  })

  test('a small gain, or one that is not shown, leaves the package that needs no conversion', () => {
    for (const erasure of [10, 8.5, [3, 6, 12]]) {
      const results = calls([10, 10, erasure, 40], 10)
      expect(situation(results, 'calls')).toMatchObject({ install: 'union-dispatch', decidedBy: 'conversion' })
      expect(said(results)).toContain('No other package or way is clearly faster, and it takes what you have as it is.')
    }
  })

  test('a saving in each of three rounds decides, though their interval is wide', () => {
    expect(adviceAsJson(calls([10, 10, [3, 5, 7.9], 40], 10)).default).toBe('type-erasure')
    expect(adviceAsJson(calls([10, 10, [3, 5, 8.1], 40], 10)).default).toBe('union-dispatch')
  })

  test('speed is not said to decide for a package that only just leads another', () => {
    expect(adviceAsJson(calls([10, 8.2, 7.9, 40], 10))).toMatchObject({ default: 'type-erasure', decidedBy: 'margin' })
  })

  test('among equally fast packages that all convert, the smaller is named', () => {
    const bundles = PACKAGES.flatMap((contender, index) => [
      { program: 'match', contender, minifiedBytes: 1, gzippedBytes: 1 + index },
      { program: 'operation', contender, minifiedBytes: 1, gzippedBytes: [5, 8, 7, 6][index] },
    ])
    expect(adviceAsJson(calls([30, 10, 10, 11], 20, { bundles }))).toMatchObject({
      default: 'visitor',
      decidedBy: 'size',
    })
  })

  test('hand-written code is named where it is fastest, and pays for its own conversion', () => {
    const results = madeUp(standardCells())
    expect(situation(results, 'hot-grouped').handWrittenIsFastest).toBe(true)
    expect(said(results)).toContain('It takes 2.2× the time of the typed-arrays.')
    const retagged = madeUp([
      cell('call', { ...times([20, 20, 20, 20], 20), 'int-switch': 10 }),
      cell('convert', { ...times([0, 0, 0, 0]), 'int-switch': 80 }),
    ])
    expect(situation(retagged, 'once').handWrittenIsFastest).toBe(false)
    expect(situation(retagged, 'hot-calls').handWrittenIsFastest).toBe(true)
    expect(said(calls([30, 40, 50, 60], 10))).toContain('It takes 3.0× the time of the switch: a loss.')
  })

  test('a package that failed is named and not ranked, however fast', () => {
    const results = calls([1, 2, 20, 40], 25)
    results.conformance[0].passed = false
    results.cells[1].measurements[1].failure = 'wrong checksum'
    expect(said(results)).toContain('FAILED: union-dispatch is not ranked: failed conformance')
    expect(said(results)).toMatch(/FAILED: vtable-classes is not ranked: .*wrong checksum/)
    expect(said(results)).toContain('install @polykind/type-erasure.')
  })

  test('nothing is recommended when all failed', () => {
    const results = calls([1, 2, 3, 4], 5)
    for (const entry of results.conformance) entry.passed = false
    expect(said(results)).toContain('No package can be recommended')
    expect(said(results)).not.toContain('npm')
    expect(adviceAsJson(results).default).toBeNull()
  })
})

describe('what the reader has', () => {
  const picks = (results) => adviceAsJson(results).starts.map(({ id, install }) => `${id}: ${install}`)

  test('each starting point has its own package, though it may not be the one made for it', () => {
    const results = madeUp(standardCells())
    expect(picks(results)).toEqual([
      'plain: union-dispatch',
      'classes: vtable-classes',
      'untagged: type-erasure',
      'nodes: union-dispatch',
    ])
    expect(said(results)).toContain(
      'It is the choice for plain tagged data and nodes with stateful operations. For your own classes, install vtable-classes.',
    )
    expect(said(results)).toContain('It saves at least 20% of the time of visitor, with calls from your own loop.')
  })

  test('a package that wins everywhere is said to, even a fifth', () => {
    const cells = standardCells()
    for (const { workload, measurements } of cells)
      if (workload.includes('calls')) measurements.push({ contender: 'mine', samples: [1, 1, 1] })
    const results = madeUp(cells)
    results.contenders.push({ id: 'mine', label: 'mine', role: 'strategy', strategy: 'mine' })
    expect(said(results)).toContain('install mine. It is the choice from every starting point that was measured.')
    expect(said(results)).not.toContain('npm')
  })
})

describe('what the reader does', () => {
  const at = (passes, id) => situation(madeUp(standardCells(), { passes }), id)

  test('a short list and few passes get no collection, and many passes in any order get one', () => {
    expect(at(10, 'small')).toMatchObject({ install: 'union-dispatch', way: 'match', againstSwitch: { value: 1 } })
    expect(at(10, 'grouped')).toMatchObject({ way: 'match', decidedBy: 'way' })
    expect(at(10, 'hot-grouped')).toMatchObject({ install: 'union-dispatch', way: 'packed', decidedBy: 'speed' })
  })

  test('where order matters, no pass that gives it up is offered', () => {
    expect(at(10, 'hot-calls')).toMatchObject({ install: 'type-erasure', way: 'calls' })
  })

  test('the entry is spread over the passes, on both sides, and the first pass is not charged twice', () => {
    const { againstSwitch, breakEven } = at(500, 'calls')
    expect(againstSwitch.value).toBeCloseTo((400 + 499 * 13) / (60 + 499 * 20), 9)
    expect(breakEven).toBe(50)
    expect(at(500, 'once')).toMatchObject({ passes: 1, way: 'match' })
  })

  test.each([
    ['a step', (cells) => cells.filter(({ workload }) => workload !== 'plain-calls-first')],
    [
      'a step at that size',
      (cells) => cells.filter((each) => each.workload !== 'plain-calls-first' || each.members === 1000),
    ],
    ...['plain-calls-first', 'plain-calls'].map((lacking) => [
      `one package in ${lacking}`,
      (cells) => cells.map((each) => (each.workload === lacking ? cell(lacking, { visitor: 1 }, { kinds: 8 }) : each)),
    ]),
  ])('speed decides nothing in a run that lacks %s', (_, without) => {
    const results = madeUp(without(standardCells().filter(({ workload }) => workload.startsWith('plain'))))
    expect(situation(results, 'calls')).toMatchObject({ install: 'union-dispatch', decidedBy: 'unmeasured' })
    expect(adviceAsJson(results)).toMatchObject({ default: 'union-dispatch', decidedBy: 'conversion' })
    expect(said(results)).toContain('not every cost was measured')
  })

  test('version 2 still answers for every situation that it had, and sends no short list to a grouped pass', () => {
    const results = parseResults(readFileSync(new URL('results-v2.json', import.meta.url), 'utf8'))
    expect(
      adviceAsJson(results)
        .situations.flatMap(({ id, decidedBy }) => (decidedBy === 'unmeasured' ? [] : id))
        .sort(),
    ).toEqual('calls grouped hot-calls hot-grouped once ordered packed pairs small trees'.split(' '))
    expect(situation(results, 'small').way).toBe('calls')
  })

  test('version 1 is charged from the workloads that it had', () => {
    const cells = [cell('call', times([30, 30, 10, 30], 20)), cell('from', times([100, 100, 100, 100]))]
    expect(situation(madeUp(cells), 'hot-calls')).toMatchObject({ install: 'type-erasure', breakEven: 10 })
  })
})

describe("on the user's data", () => {
  const own = (passes, entry, overrides) => {
    const natural = { order: 'natural' }
    const cells = [
      ...['user-call', 'user-pass', 'user-grouped'].map((id) => cell(id, passes, natural)),
      ...['user-from', 'user-build', 'user-first-grouping'].map((id) => cell(id, entry, natural)),
    ]
    return madeUp(cells, { userData: userData(), ...overrides })
  }

  test('a huge entry cost outweighs a faster pass, until there are passes enough', () => {
    const costs = [times([20, 20, 10, 20], 20), times([10, 10, 1e6, 10])]
    expect(adviceAsJson(own(...costs)).default).toBe('union-dispatch')
    expect(adviceAsJson(own(...costs, { passes: 1e7 })).default).toBe('type-erasure')
  })

  test('one slow process does not hide a clear win, and each step is charged once', () => {
    const results = own(times([20, 20, [2, 2, 21], 20], 20), times([100, 100, 100, 100]))
    for (const id of ['calls', 'ordered', 'grouped'])
      expect(situation(results, id)).toMatchObject({ install: 'type-erasure', breakEven: 6 })
    expect(said(results)).toContain('The handlers are stand-ins')
  })

  test('packed is a way of its own, and a hand-written rival that beats every way is named', () => {
    const entry = { ...times([100, 100, 100, 100]), 'union-dispatch/packed': 202, 'per-kind': 11 }
    const passes = { ...times([20, 20, 20, 20], 20), 'union-dispatch/packed': 2 }
    expect(said(own(passes, entry, { passes: 100 }))).toMatch(
      /\(100 passes\): union-dispatch, with a packed pass No other package or way comes close. It takes 0.20× the time of the switch/,
    )
    expect(said(own({ ...passes, 'per-kind': 1 }, entry))).toContain('× the time of the per-kind.')
  })

  test("sampling is disclosed, and the user's own handlers are not called stand-ins", () => {
    const data = userData({ source: 'workload', sampled: 100 })
    const text = said(own(times([1, 2, 3, 4]), times([1, 1, 1, 1]), { userData: data }))
    expect(text).toContain('100 of the 1,000 tagged objects')
    expect(text).toContain('cannot tell when converting pays off')
    expect(text).not.toContain('stand-ins')
  })
})

test.each([20, 18, 16, 13, 11])(
  'five noisy runs agree, when a call of type-erasure truly takes %i against 20.5',
  { timeout: 60_000 },
  (erasure) => {
    // As on a shared machine: a few percent between processes, and one process in six slower by half.
    const { jitter, sometimes } = noiseFrom(erasure * 7919)
    const sampled = (time) => Array.from({ length: 7 }, () => time * jitter(0.05) * sometimes(1 / 6, 1.5))
    const agreeing = Array.from({ length: 20 }, () => {
      const five = Array.from({ length: 5 }, () => adviceAsJson(madeUp(standardCells({ erasure, sampled }))))
      const varies = (pick) => new Set(five.map(pick)).size > 1
      // From each starting point, the package never changes, and the package or way for one use at most.
      return five[0].starts.every(({ situations }, start) => {
        const choice = (use) => (advice) => {
          const { install, way } = advice.starts[start].situations[use]
          return install + way
        }
        const unstable = situations.filter((_, use) => varies(choice(use)))
        return !varies((advice) => advice.starts[start].install) && unstable.length <= 1
      })
    }).filter(Boolean)
    expect(agreeing.length).toBeGreaterThanOrEqual(19)
  },
)

test('control characters never reach the terminal', () => {
  const results = madeUp([cell('call', times([1, 2, 3, 4], 5))], { only: ['\u001b[2J'] })
  results.cells[0].measurements[0].failure = 'unknown tag \u001b]0;x\u0007'
  expect(recommend(results)).toContain('\\u001b]0;x\\u0007')
  expect(recommend(results).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u)
})
