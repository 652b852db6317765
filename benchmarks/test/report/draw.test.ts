import MarkdownIt from 'markdown-it'
import { describe, expect, test, vi } from 'vitest'
import { drawReport } from '../../src/report/draw-report.ts'
import { evaluateTargets } from '../../src/results/index.ts'
import { cell, ENGINES, HOSTILE, hostileResults, madeUp, standardCells, times, userData } from './made-up.ts'

// What the targets are is tested with the harness. Here they are whatever a test says.
vi.mock('../../src/results/index.ts', async (original) => ({ ...(await original()), evaluateTargets: vi.fn(() => []) }))
vi.setConfig({ testTimeout: 60_000 })

const markdownOf = (results, page = 'report') => drawReport(results).get(`${page}.md`)
const section = (markdown, title) => markdown.split('\n## ').find((part) => part.startsWith(title))
/** The cells of the first table row that starts with the given text, without their markup. */
function rowOf(markdown, name) {
  const plain = markdown.replace(/<br>|\u00a0/g, ' ').replace(/<\/?sub>|\*\*|\\|[🟩⬜🟧🟥] /gu, '')
  const line = plain.split('\n').find((each) => each.startsWith(`| ${name}`))
  return line.slice(2, -2).split(' | ').slice(1)
}

const twoCells = () => [
  cell('call', times([5, 10.2, [6, 10, 14], 40], 10), { kinds: 4 }),
  cell('call', times([[20, 20, 20, 80, 80, 80], 20, 21, 87], 20)),
]

describe('the full tables', () => {
  test('tell a win, a tie, a loss and an inconclusive result apart, in two digits', () => {
    const table = markdownOf(madeUp(twoCells()), 'tables')
    expect(rowOf(table, 'union-dispatch')[0]).toBe('▼ 0.50× ★ [0.50–0.50] 5 ns')
    expect(rowOf(table, 'vtable-classes')[0]).toBe('= 1.0× [1.0–1.0] 10.2 ns')
    expect(rowOf(table, 'type-erasure')[0]).toMatch(/^\? 0.94× \[0.33–2.7\]/)
    expect(rowOf(table, 'visitor')[1]).toBe('▲ 4.4× [4.4–4.4] 87 ns')
  })

  test('star only the fastest package and those that tie with it, and flag two modes', () => {
    const cells = [cell('call', times([[20, 20, 20, 80, 80, 80], 10, 10.5, [9, 43, 44]], 20))]
    const table = markdownOf(madeUp(cells), 'tables')
    const marks = ['union-dispatch', 'vtable-classes', 'type-erasure', 'visitor'].map((id) =>
      rowOf(table, id)[0].replace(/[^★‡]/g, ''),
    )
    expect(marks).toEqual(['‡', '★', '★', ''])
  })

  test('mark a failed package, with the rule that it broke, and neither rank nor chart it', () => {
    const results = madeUp(twoCells())
    const where = { section: 'families', path: 'portable' }
    results.conformance[0] = {
      strategy: 'union-dispatch',
      passed: false,
      sections: [{ ...where, passed: 2, total: 3 }],
      failures: [{ ...where, rule: 'make copies', expected: '1', actual: '2' }],
    }
    const tables = markdownOf(results, 'tables')
    expect(rowOf(section(tables, 'Conformance'), 'Families')[0]).toBe('✗ 2/3 portable')
    expect(rowOf(tables, 'union-dispatch (portable)')).toEqual(['make copies', '1', '2'])
    expect(rowOf(tables, 'union-dispatch (failed)')[0]).toBe('5 ns not ranked')
    expect(markdownOf(results)).toContain('union-dispatch is not ranked')
    const [chart] = drawReport(results).values()
    expect(chart).toContain('>visitor<')
    expect(chart).not.toContain('union-dispatch')
  })

  test('chart cost against kinds and against size, and leave no cell out', () => {
    const others = [
      { members: 1000 },
      { members: 1_000_000 },
      { order: 'sorted' },
      { numbers: 'integer' },
      { variant: '8-fields' },
    ]
    const cells = others.map((where, index) => cell('call', times([101 + index, 2, 3, 4], 5), where))
    const files = drawReport(madeUp([...twoCells(), ...cells]))
    const shown = [...files.get('tables.md').matchAll(/!\[.*?\]\((.*?)\)/g)].map(([, path]) => files.get(path))
    expect(shown).toEqual([expect.stringMatching(/^<svg .*>kinds</), expect.stringMatching(/^<svg .*>1,000,000</)])
    for (const text of ['101', '102', '103', '104', '105']) expect(files.get('tables.md')).toContain(`${text}\u00a0ns`)
    for (const text of ['sorted', 'integers', '8 fields']) expect(files.get('tables.md')).toContain(text)
  })
})

test.each([undefined, userData()])('a loss names the fastest rival and each loser in words: %#', (data) => {
  const cells = [
    cell('one', { ...times([10, 10, 10, 20], 20), 'int-switch': 8, 'per-kind': 5, table: 30 }),
    cell('two', { ...times([10, 10, 10, 30], 40), table: 20, peer: 15 }),
    cell('three', times([1, 1, 1, 1], 2)),
    cell('packed-sum', { 'union-dispatch': 13, 'union-dispatch/packed': 3, 'typed-arrays': 1 }),
  ]
  const results = madeUp(cells, { userData: data })
  const report = section(markdownOf(results), 'Where the packages lose')
  expect(rowOf(report, 'Title of one')).toEqual([
    'Per-kind',
    expect.stringMatching(/^union-dispatch: 2.0× as long; .*visitor: 4.0× as long$/),
  ])
  expect(rowOf(report, 'Title of two')).toEqual(['a peer', 'visitor: 2.0× as long'])
  expect(rowOf(report, 'Title of packed-sum')).toEqual(['Typed-arrays', 'union-dispatch, packed: 3.0× as long'])
  expect(section(markdownOf(results, 'tables'), 'Every loss').match(/^\| Title of/gm)).toHaveLength(3)
})

describe('the front', () => {
  const report = () => markdownOf(madeUp(standardCells()))

  test('gives every package its cost from each starting point, against what that reader would write', () => {
    expect(rowOf(section(report(), 'What do you have'), 'Your own classes')).toEqual([
      'vtable-classes No other package or way comes close.',
      '▲ 2.2× [2.2–2.2]',
      '▲ 1.1× [1.1–1.1]',
      '▲ 1.8× [1.8–1.8]',
      '▲ 3.4× [3.4–3.4]',
    ])
    expect(report()).not.toMatch(/browser|chromium|firefox/i)
  })

  test('names the way, the faster hand-written code, what is given in return, and the lines to write', () => {
    const uses = section(report(), 'What do you do')
    expect(rowOf(uses, 'A pass every frame, in any order')).toEqual([
      'union-dispatch, with a live packed pass No other package or way comes close.',
      '▼ 0.14× [0.14–0.14] Break-even: 43 passes.',
      'The typed-arrays, 2.2× as fast',
    ])
    expect(uses).toContain('in return: you add an operation without editing a class')
    for (const line of ['match(a, {', 'circle: adopt(Circle),', "text: foreign('string'),"])
      expect(uses).toContain(line)
    expect(markdownOf(madeUp(standardCells()), 'tables')).toContain('packed(Shape, items, { live: true })')
  })

  test('shows what was measured of each style, and a dash for what was not', () => {
    const styles = [
      {
        contender: 'switch',
        placesForKind: 4,
        placesForOperation: 1,
        missingCase: 'No.',
        gzippedBytes: 150,
        survives: ['JSON'],
      },
      { contender: 'peer', placesForKind: 5, placesForOperation: 1, missingCase: null, survives: [] },
    ]
    const table = section(markdownOf(madeUp([], { styles })), 'How do the styles differ')
    expect(rowOf(table, 'switch')).toEqual(['4', '1', '0.15 kB', 'JSON', 'No.'])
    expect(rowOf(table, 'a peer')).toEqual(['5', '1', '–', 'none of the three', 'None: it compiles'])
  })
})

test('each engine gets its own answer', () => {
  const cells = [...standardCells({ erasure: 20 }), ...standardCells({ engine: 'chromium-1', erasure: 5 })]
  const table = section(markdownOf(madeUp(cells, { engines: ENGINES.slice(0, 2) })), 'On each engine')
  expect(rowOf(table, 'Plain tagged data: a pass every frame, in order')).toEqual([
    expect.stringContaining('union-dispatch, with a compiled match'),
    expect.stringContaining('type-erasure, with calls'),
  ])
})

test('a missed target is in the tables, and not in the report', () => {
  const check = { label: 'somewhere', value: 3, comparison: 'at most', bound: 2, unit: '× the time', status: 'missed' }
  evaluateTargets.mockImplementation(() => [
    { id: '1', work: 'a call', goal: 'goal', status: 'missed', checks: [check] },
  ])
  const files = drawReport(madeUp(standardCells()))
  evaluateTargets.mockImplementation(() => [])
  expect(rowOf(files.get('tables.md'), 'A call goal')[0]).toMatch(/^✗ missed 1 of 1 somewhere: 3.*\(needs at most 2\)$/)
  expect(files.get('report.md')).not.toMatch(/target/i)
})

test('equal results give equal bytes', () => {
  expect(drawReport(madeUp(twoCells()))).toEqual(drawReport(madeUp(twoCells())))
})

test('empty results and times of zero draw without a broken figure', () => {
  for (const results of [madeUp([]), madeUp(standardCells({ sampled: () => [0] }))]) {
    for (const text of drawReport(results).values()) expect(text).not.toMatch(/NaN|Infinity|∞|undefined/)
  }
})

test('hostile text stays text in Markdown', () => {
  const parser = new MarkdownIt({ html: true, linkify: true })
  const html = parser.render(markdownOf(hostileResults()) + markdownOf(hostileResults(), 'tables'))
  for (const text of HOSTILE) {
    expect(html).toContain(`<td>${parser.utils.escapeHtml(text)}</td>`)
    expect(html).toContain(`<li>${parser.utils.escapeHtml(text)}</li>`)
  }
  expect(html).toContain('<td>line\\u000abreak \\u001b[31m \\u202e</td>')
  expect(html).not.toMatch(/<script|<img src=x/)
})
