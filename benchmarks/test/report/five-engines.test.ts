// The published run: the whole matrix on one engine, and the cells of --check on four more.
import { expect, test, vi } from 'vitest'
import { describe } from '../../src/contenders/index.ts'
import { drawReport } from '../../src/report/draw-report.ts'
import { END, START, withResults } from '../../src/report/readme.ts'
import { allEntrants, matrix, settingOf, WORKLOADS } from '../../src/workloads/matrix.ts'
import { ENGINES, madeUp, standardCells } from './made-up.ts'

vi.setConfig({ testTimeout: 120_000 })

const FIVE = [
  ENGINES[0],
  { id: 'node-26', name: 'node', version: '26.1.0' },
  { id: 'bun-1', name: 'bun', version: '1.3.9' },
  ...ENGINES.slice(1),
]

const readmeOf = (results) =>
  withResults(`${START}\n${END}`, results, 'README.md')
    .replace(/\\/g, '')
    .replace(/\u00a0/g, ' ')
const everywhere = (engines) => engines.flatMap(({ id }) => standardCells({ engine: id }))

test('the README gives the figures and the losses of the package that it names, and of no other', () => {
  const bundles = [{ program: 'operation', contender: 'union-dispatch', minifiedBytes: 90_000, gzippedBytes: 12_345 }]
  const cells = everywhere(FIVE).filter(({ engine, workload }) => engine !== 'bun-1' || workload !== 'plain-packed')
  const lines = readmeOf(madeUp(cells, { engines: FIVE, bundles })).split('\n')
  expect(lines).toEqual(
    expect.arrayContaining([
      expect.stringMatching(
        /^\*\*If in doubt, install @polykind\/union-dispatch.\*\* .* For things with no tag, install type-erasure/,
      ),
      '| Work | Best way | Node 20 | Node 26 | Bun 1.3 | Chromium 1.0 | Firefox 1.0 |',
      // type-erasure is faster here.
      `| 100,000 members, 1,000 passes in order | A compiled match |${' = 1.0× |'.repeat(5)}`,
      '| 100,000 members, 1,000 passes | A live packed pass | ▼ 0.14× | ▼ 0.14× | – | ▼ 0.14× | ▼ 0.14× |',
      expect.stringMatching(
        /faster in 4 of these 29 figures, at most 2.2× as fast \(typed-arrays; .*90 kB minified, and 12 kB gzipped/,
      ),
    ]),
  )
})

test('the README names an engine on which another package does better, and tells close versions apart', () => {
  const engines = [ENGINES[0], { id: 'later', name: 'node', version: '20.5.0' }]
  const cells = everywhere(engines)
  for (const { engine, measurements } of cells)
    for (const each of measurements)
      if (engine === 'later' && each.contender === 'visitor') each.samples = each.samples.map((time) => time / 100)
  const readme = readmeOf(madeUp(cells, { engines }))
  expect(readme).toMatch(/install @polykind\/union-dispatch[^]*On Node 20.5.0, visitor does better./)
  expect(readme).toContain('| Node 20.0.0 | Node 20.5.0 |')
})

test('the report of the whole matrix fits in 300 lines, though the packages lose everywhere', () => {
  const contenders = allEntrants().map(describe)
  const timeOf = (id) => (contenders.find((each) => each.id === id)?.strategy ? 50 : 10)
  const cells = FIVE.flatMap(({ id: engine }, index) =>
    matrix(index === 0 ? 'full' : 'check').map((cell) => ({
      engine,
      workload: cell.workload.id,
      ...settingOf(cell),
      measurements: cell.contenders.map((contender) => ({ contender, samples: Array(3).fill(timeOf(contender)) })),
    })),
  )
  const results = madeUp(cells, { engines: FIVE, contenders, workloads: WORKLOADS, notes: Array(8).fill('A note.') })
  const report = drawReport({ ...results, command: 'polykind compare --full' }).get('report.md')
  expect(report).toContain('| You have, and do | Node 20.0.0 | Node 26.1.0 | Bun 1.3.9 | Chromium 1.0 | Firefox 1.0 |')
  expect(report.split('\n').length).toBeLessThanOrEqual(300)
})
