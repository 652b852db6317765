import { expect, test } from 'vitest'
import { failuresOf, parseResults, rankedStrategies, stringifyResults } from '../../src/results/index.ts'
import { cell, resultsWith } from './made-up.ts'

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
