import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { failuresOf, parseResults, rankedStrategies, stringifyResults } from '../../src/results/index.ts'
import { cell, resultsWith } from './made-up.ts'

test('a strategy that fails conformance, or a checksum on any path, is not ranked', () => {
  const results = resultsWith({
    conformance: [{ strategy: 'visitor', passed: false, sections: [], failures: [] }],
    cells: [cell('call', 16, { 'union-dispatch/packed': 'checksum 1, expected 2' })],
  })
  expect(rankedStrategies(results).map(({ id }) => id)).toEqual(['vtable-classes', 'type-erasure'])
  expect(failuresOf(results).get('union-dispatch')).toBe('union-dispatch/packed failed in call: checksum 1, expected 2')
})

const sound = resultsWith({ formatVersion: 3, cells: [cell('call', 16, { switch: 10 })] })

test('results survive being written and read', () => {
  expect(parseResults(stringifyResults(sound))).toEqual(sound)
})

test.each([
  ['{', /^r\.json is not JSON/],
  ['[]', /has no formatVersion/],
  ['{"formatVersion":4}', /has format version 4, and this polykind reads versions 1 to 3/],
  [
    stringifyResults(sound).replace('"samples":[10]', '"samples":["10"]'),
    /damaged at cells\.0\.measurements\.0\.samples\.0/,
  ],
  [stringifyResults({ ...sound, contenders: [] }), /"switch" is used, but is not among its contenders/],
])('a bad results file is refused with its cause: %#', (text, message) => {
  expect(() => parseResults(text, 'r.json')).toThrow(message)
})

const version1 = readFileSync(new URL('../report/results-v1.json', import.meta.url), 'utf8')

test('version 1 opens whole, labelled with the statistic that made it', () => {
  const { formatVersion, ...stored } = JSON.parse(version1)
  const results = parseResults(version1)
  expect(formatVersion).toBe(1)
  expect(results).toMatchObject({ ...stored, formatVersion: 3, statistic: 'fastest-window' })
  for (const { order, numbers, variant } of results.cells) {
    expect([numbers, variant]).toEqual(order === 'natural' ? [undefined, undefined] : ['integer', '2-fields'])
  }
  expect(new Set(results.bundles.map(({ program }) => program))).toEqual(new Set(['operation']))
})

test('version 2 opens whole', () => {
  const text = readFileSync(new URL('../report/results-v2.json', import.meta.url), 'utf8')
  expect(JSON.parse(text).formatVersion).toBe(2)
  expect(parseResults(text)).toEqual({ ...JSON.parse(text), formatVersion: 3 })
})

test('migrated results keep their label when they are stored again', () => {
  const results = parseResults(version1)
  expect(parseResults(stringifyResults(results))).toEqual(results)
})

test('a damaged file of version 1 is refused with its cause', () => {
  expect(() => parseResults(JSON.stringify({ ...JSON.parse(version1), cells: [{}] }))).toThrow(
    'damaged at cells.0.engine',
  )
})
