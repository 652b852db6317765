// What the repository publishes must be what its results.json says. To mend a failure here, run
// `npx polykind report docs/report/results.json --readme README.md`.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { drawReport } from '../../src/report/draw-report.ts'
import { adviceAsJson } from '../../src/report/index.ts'
import { withResults } from '../../src/report/readme.ts'
import { parseResults } from '../../src/results/index.ts'

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')
const results = parseResults(read('docs/report/results.json'))

test("the README's table is the one that the results give", () => {
  expect(read('README.md')).toBe(withResults(read('README.md'), results, 'README.md'))
})

test.each(['README.md', 'docs/choosing.md', 'docs/report/report.md'])('%s names the default of the results', (page) => {
  const named = [...read(page).matchAll(/If in doubt, install `?@polykind\/([a-z-]+)/g)].map(([, name]) => name)
  expect(named).toEqual([adviceAsJson(results).default])
})

test('the report is the one that the results give, in at most 300 lines', { timeout: 120_000 }, () => {
  const stale = [...drawReport(results)].filter(([name, text]) => read(`docs/report/${name}`) !== text)
  expect(stale.map(([name]) => name)).toEqual([])
  expect(read('docs/report/report.md').split('\n').length).toBeLessThanOrEqual(300)
})
