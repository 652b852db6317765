import { describe, expect, test } from 'vitest'
import { adviceAsJson, recommend } from '../../src/report/index.ts'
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
      "at a time: type-erasure Speed decided: it is the fastest package. Over 10 passes it takes 0.40× the switch's time: a win.",
    )
    expect(said(results)).toContain('npm pack -w @polykind/type-erasure npm install ./polykind-type-erasure-1.2.3.tgz')
    expect(adviceAsJson(calls([30, 20, 10, 5], 25)).default).toBe('visitor')
  })

  test('a small gain, or one that is not shown, leaves the package that needs no conversion', () => {
    for (const erasure of [10, 8.5, [3, 6, 12]]) {
      const results = calls([10, 10, erasure, 40], 10)
      expect(situation(results, 'calls')).toMatchObject({ install: 'union-dispatch', decidedBy: 'conversion' })
      expect(said(results)).toContain('Speed did not decide')
    }
    expect(said(calls([10, 10, 8.5, 40], 10))).toContain('Faster: type-erasure, 0.85×.')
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
    expect(situation(results, 'grouped').handWrittenIsFastest).toBe(true)
    expect(said(results)).toContain('Hand-written code is the fastest choice. Faster: per-kind, 0.30×.')
    // The switch on an integer tag has the faster pass, but not once the data must be converted for it.
    expect(situation(results, 'once').handWrittenIsFastest).toBe(false)
    expect(said(calls([30, 40, 50, 60], 10))).toContain("it takes 3.0× the switch's time: a loss.")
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

describe('entry costs', () => {
  const at = (passes, id) => situation(madeUp(standardCells(), { passes }), id)

  test('converting, collecting and grouping are spread over the passes', () => {
    // type-erasure converts for 100 and collects for 100. union-dispatch converts nothing.
    expect(at(1000, 'once')).toMatchObject({ install: 'union-dispatch', passes: 1, breakEven: 'free' })
    expect(at(50, 'calls')).toMatchObject({
      install: 'type-erasure',
      againstSwitch: { value: (13 + 2) / 20 },
      breakEven: 15,
    })
    expect(at(1000, 'ordered')).toMatchObject({ againstSwitch: { value: 0.66 }, breakEven: 29 })
    expect(at(5, 'ordered')).toMatchObject({
      install: 'union-dispatch',
      againstSwitch: { value: 2.025 },
      breakEven: 'never',
    })
    // The first grouping includes a pass, which is not charged twice.
    expect(at(10, 'grouped')).toMatchObject({ againstSwitch: { value: (200 + 9 * 2.5) / 200 }, breakEven: 12 })
    expect(at(10, 'packed')).toMatchObject({ againstSwitch: { value: (250 + 999 * 2) / 20_000 }, breakEven: 14 })
  })

  test.each([
    ['a step', (cells) => cells.filter(({ workload }) => workload !== 'collect')],
    [
      'a step at that size',
      (cells) => cells.filter(({ workload, members }) => workload !== 'convert' || members !== 100_000),
    ],
    [
      "one package's step",
      (cells) => cells.map((each) => (each.workload === 'collect' ? cell('collect', { visitor: 1 }) : each)),
    ],
    [
      "one package's pass",
      (cells) => cells.map((each) => (each.workload === 'pass' ? cell('pass', { visitor: 1 }) : each)),
    ],
  ])('speed decides nothing in a situation that lacks %s', (_, without) => {
    const results = madeUp(without(standardCells()), { passes: 1000 })
    expect(situation(results, 'ordered')).toMatchObject({
      install: adviceAsJson(results).default,
      decidedBy: 'unmeasured',
    })
    expect(said(results)).toContain('not every cost was measured')
  })

  test('version 1 is charged from the workloads that it had', () => {
    const cells = [
      cell('pass', times([10, 10, 10, 10], 20)),
      cell('from', times([1, 1, 1, 1])),
      cell('build', times([300, 300, 300, 300], 200)),
    ]
    expect(situation(madeUp(cells), 'ordered').breakEven).toBe(10)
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
    expect(adviceAsJson(results).situations).toMatchObject(
      ['calls', 'ordered', 'grouped'].map((id) => ({ id, install: 'type-erasure', breakEven: 6 })),
    )
    expect(said(results)).toContain('The handlers are stand-ins')
  })

  test('packed is a way of its own, and a hand-written rival that beats every way is named first', () => {
    const entry = { ...times([100, 100, 100, 100]), 'union-dispatch/packed': 202, 'per-kind': 11 }
    const passes = { ...times([20, 20, 20, 20], 20), 'union-dispatch/packed': 2 }
    expect(said(own(passes, entry, { passes: 100 }))).toContain(
      "is a packed pass, with union-dispatch, at 0.20× the switch's time.",
    )
    const [opening] = recommend(own({ ...passes, 'per-kind': 1 }, entry)).split('\n\n')
    expect(opening.replace(/\s+/g, ' ')).toContain('Hand-written code is the fastest choice: per-kind')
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
      const unstable = five[0].situations.filter((_, index) => varies(({ situations }) => situations[index].install))
      return !varies((advice) => advice.default) && unstable.length <= 1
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
