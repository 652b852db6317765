import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parseResults, stringifyResults } from '../../src/results/index.ts'

const text = readFileSync(new URL('../report/results-v1.json', import.meta.url), 'utf8')

test('version 1 opens whole, labelled with the statistic that made it', () => {
  const { formatVersion, ...stored } = JSON.parse(text)
  const results = parseResults(text)
  expect(formatVersion).toBe(1)
  expect(results).toMatchObject({ ...stored, formatVersion: 2, statistic: 'fastest-window' })
  for (const { order, numbers, variant } of results.cells) {
    expect([numbers, variant]).toEqual(order === 'natural' ? [undefined, undefined] : ['integer', '2-fields'])
  }
  expect(new Set(results.bundles.map(({ program }) => program))).toEqual(new Set(['operation']))
})

test('migrated results keep their label when they are stored again', () => {
  const results = parseResults(text)
  expect(parseResults(stringifyResults(results))).toEqual(results)
})

test.each([
  [{ formatVersion: 3 }, 'has format version 3, and this polykind reads versions 1 to 2'],
  [{ formatVersion: 2 }, 'is damaged at statistic'],
  [{ cells: [{}] }, 'is damaged at cells.0.engine'],
])('%j is refused with its cause', (change, message) => {
  expect(() => parseResults(JSON.stringify({ ...JSON.parse(text), ...change }))).toThrow(message)
})
