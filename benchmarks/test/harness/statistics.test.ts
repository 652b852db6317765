import { expect, test } from 'vitest'
import {
  estimate,
  failuresOf,
  geometricMean,
  isTie,
  median,
  noiseOf,
  parseResults,
  passesToPayOff,
  rankedStrategies,
  ratio,
  stringifyResults,
} from '../../src/results/index.ts'
import { cell, resultsWith } from './made-up.ts'

test('an estimate is the median across processes, within their range', () => {
  expect(estimate([9, 100, 10])).toEqual({ value: 10, low: 9, high: 100 })
  expect(median([4, 1, 3, 2])).toBe(2.5)
  expect(geometricMean([0.5, 8])).toBeCloseTo(2)
  expect(ratio(estimate([4, 6, 8]), estimate([1, 2, 4]))).toEqual({ value: 3, low: 1, high: 8 })
})

test('times tie when their intervals overlap or they lie within the noise', () => {
  expect(isTie(estimate([10, 11, 15]), estimate([14, 20, 21]), 0.05)).toBe(true)
  expect(isTie(estimate([10]), estimate([10.4]), 0.05)).toBe(true)
  expect(isTie(estimate([10.6]), estimate([10]), 0.05)).toBe(false)
})

test('the noise comes from the same code under two names, and is at least 5%', () => {
  const noise = (again) =>
    noiseOf(resultsWith({ cells: [cell('call', 16, { switch: 10, 'switch/again': again })] }), 'node')
  expect(noise(12)).toBeCloseTo(0.2)
  expect(noise(8)).toBeCloseTo(0.25)
  expect(noise(10)).toBe(0.05)
})

test('converting pays off only when a pass is faster', () => {
  expect(passesToPayOff(100, 2, 20)).toBe(6)
  expect(passesToPayOff(100, 20, 20)).toBeUndefined()
})

test('a strategy that fails conformance, or a checksum on any path, is not ranked', () => {
  const results = resultsWith({
    conformance: [{ strategy: 'visitor', passed: false, sections: [], failures: [] }],
    cells: [cell('call', 16, { 'type-erasure/portable': 'checksum 1, expected 2' })],
  })
  expect(rankedStrategies(results).map(({ id }) => id)).toEqual(['union-dispatch', 'vtable-classes'])
  expect(failuresOf(results).get('type-erasure')).toBe('type-erasure/portable failed in call: checksum 1, expected 2')
})

const sound = resultsWith({ cells: [cell('call', 16, { switch: 10 })] })

test('results survive being written and read', () => {
  expect(parseResults(stringifyResults(sound))).toEqual(sound)
})

test.each([
  ['{', /^r\.json is not JSON/],
  ['[]', /has no formatVersion/],
  ['{"formatVersion":2}', /has format version 2, and this polykind reads version 1/],
  [
    stringifyResults(sound).replace('"samples":[10]', '"samples":["10"]'),
    /damaged at cells\.0\.measurements\.0\.samples\.0/,
  ],
  [stringifyResults({ ...sound, contenders: [] }), /"switch" is used, but is not among its contenders/],
])('a bad results file is refused with its cause: %#', (text, message) => {
  expect(() => parseResults(text, 'r.json')).toThrow(message)
})
