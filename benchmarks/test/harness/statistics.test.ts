import { describe, expect, test } from 'vitest'
import { compareRounds, estimate, geometricMean, hasTwoModes, median } from '../../src/results/statistics.ts'
import { noiseFrom } from '../report/noise.ts'

const TRIALS = 1000
const ROUNDS = [3, 5, 7, 10, 15]
const { jitter, sometimes } = noiseFrom(20_240_229)

const draw = (rounds, time, spread) => Array.from({ length: rounds }, () => time * jitter(spread))
const trials = (simulate, length = TRIALS) => Array.from({ length }, simulate)
const share = (all, holds) => all.filter(holds).length / all.length
const judged = (all, ...verdicts) => share(all, ({ verdict }) => verdicts.includes(verdict))
/** Comparisons of two contenders whose true ratio is known. */
const compared = (rounds, truth, spread, count) =>
  trials(() => compareRounds(draw(rounds, 10 * truth, spread), draw(rounds, 10, spread)), count)

test('exact times give exact figures', () => {
  expect(estimate([7, 7, 7])).toEqual({ value: 7, low: 7, high: 7 })
  expect(compareRounds([5, 5, 5], [4, 4, 4])).toMatchObject({ value: 1.25, verdict: 'slower', twoModes: false })
  expect(median([4, 1, 3, 2])).toBe(2.5)
  expect(geometricMean([0.5, 8])).toBeCloseTo(2)
})

test('the interval is the one that the formula gives by hand', () => {
  // Of 0, 0.1, 0.2, 0.3 and 0.9, trimming keeps three. The winsorised sum of squares is 0.04, and t is 4.303.
  const { value, high } = estimate([0, 0.1, 0.2, 0.3, 0.9].map(Math.exp))
  expect(Math.log(value)).toBeCloseTo(0.2)
  expect(Math.log(high / value)).toBeCloseTo(4.303 * Math.sqrt(0.04 / (3 * 2)), 2)
})

describe.each(ROUNDS)('with %i rounds', (rounds) => {
  // Yuen's interval is approximate, and falls about a point short. The plain winsorised variance gives 0.926 at five
  // rounds. With this many trials, chance moves a share by about a quarter of a point.
  test.each([0.03, 0.2])('the interval holds the truth about 95 times in 100, at a noise of %f', (spread) => {
    const covered = share(compared(rounds, 0.7, spread, 8000), ({ low, high }) => low <= 0.7 && 0.7 <= high)
    expect(covered).toBeGreaterThan(0.93)
    expect(covered).toBeLessThan(0.96)
  })

  test('equal code seldom wins or loses, and a real difference is hardly ever a tie', () => {
    expect(judged(compared(rounds, 1, 0.1), 'faster', 'slower')).toBeLessThan(0.08)
    expect(judged(compared(rounds, 1.25, 0.1), 'tie', 'faster')).toBeLessThan(0.01)
  })

  test('one slow process does not hide a clear win', () => {
    const disturbed = () => draw(rounds, 5, 0.03).map((time, round) => (round === 1 ? 10 * time : time))
    const all = trials(() => compareRounds(disturbed(), draw(rounds, 10, 0.03)))
    expect(judged(all, 'faster')).toBeGreaterThan(0.99)
    expect(share(all, ({ value }) => Math.abs(value - 0.5) < 0.05)).toBeGreaterThan(0.99)
    expect(share(all, ({ twoModes }) => twoModes)).toBe(0)
  })
})

test('more rounds narrow the interval, and leave less inconclusive', () => {
  const runs = ROUNDS.map((rounds) => compared(rounds, 0.85, 0.1))
  const widths = runs.map((all) => median(all.map(({ low, high }) => high / low)))
  const open = runs.map((all) => judged(all, 'inconclusive'))
  for (const series of [widths, open]) expect(series).toEqual(series.toSorted((left, right) => right - left))
  expect(open.at(-1)).toBeLessThan(0.1)
})

test('equal code ties on a quiet machine, and is inconclusive on a noisy one', () => {
  expect(judged(compared(7, 1, 0.02), 'tie')).toBeGreaterThan(0.98)
  expect(judged(compared(7, 1, 0.3), 'inconclusive')).toBeGreaterThan(0.9)
})

test('what slows a whole round cancels out', () => {
  const all = trials(() => {
    const machine = draw(7, 1, 0.4)
    const during = (time) => machine.map((load) => time * load * jitter(0.02))
    return compareRounds(during(8), during(10))
  })
  expect(judged(all, 'faster')).toBeGreaterThan(0.99)
})

test('two modes are flagged, and plain noise seldom is', () => {
  const twoModes = () => draw(12, 10, 0.04).map((time) => time * sometimes(0.4, 2))
  expect(share(trials(twoModes), hasTwoModes)).toBeGreaterThan(0.95)
  for (const rounds of ROUNDS) {
    const plain = trials(() => draw(rounds, 10, 0.15))
    expect(share(plain, hasTwoModes)).toBeLessThan(0.05)
  }
  expect(compareRounds([10, 10, 10, 10, 10], [5, 20, 5, 20, 20])).toMatchObject({
    verdict: 'inconclusive',
    twoModes: true,
  })
})

test('one round shows a large difference, and never a tie', () => {
  expect([2, 8, 10, 40].map((time) => compareRounds([time], [10]).verdict)).toEqual([
    'faster',
    'inconclusive',
    'inconclusive',
    'slower',
  ])
})

test('only the rounds that both ran are compared, and a time of zero breaks nothing', () => {
  expect(compareRounds([5, 5, 5, 99], [10, 10, 10]).value).toBe(0.5)
  expect(compareRounds([0, 0, 0], [0, 0, 0])).toMatchObject({ value: 1, verdict: 'tie' })
})
