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
    expect(rowOf(section(markdownOf(results), 'Speed once'), 'Calls')[0]).toBe('✗ failed')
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

test.each([undefined, userData()])('every hand-written rival counts among the losses: %#', (data) => {
  const cells = [
    cell('one', { ...times([10, 10, 10, 10], 20), 'int-switch': 8, 'per-kind': 5, table: 30 }),
    cell('two', { ...times([10, 10, 10, 30], 40), table: 20, peer: 15 }),
    cell('three', times([1, 1, 1, 1], 2)),
  ]
  const results = madeUp(cells, { userData: data })
  const report = markdownOf(results)
  expect(report).toContain('of 3 comparisons, hand-written code beats at least one package in 2, and all of them in 1.')
  expect(report).toContain('Another library beats one in 1.')
  expect(rowOf(report, 'Title of one')).toEqual(['per-kind also int-switch', ...Array(4).fill('▲ 2.0× [2.0–2.0]')])
  expect(section(markdownOf(results, 'tables'), 'Every loss').match(/^\| Title of/gm)).toHaveLength(4)
})

test('the first screen has the answer and one picture, and says nothing of browsers that were not measured', () => {
  const report = markdownOf(madeUp(standardCells()))
  const [opening] = report.split('\n## ')
  expect(opening.match(/^(\*\*If in doubt|!\[)/gm)).toEqual(['**If in doubt', '!['])
  expect(opening).toContain("a parser's nodes go through `tree`, operations and `is` with no conversion")
  expect(rowOf(opening, 'You loop over many every frame')).toEqual([
    'union-dispatch Speed did not decide: it needs no conversion.',
    '▼ 0.13× [0.13–0.13]',
    '12 passes',
    'per-kind, 0.11×',
  ])
  expect(report).not.toMatch(/browser|chromium|firefox/i)
})

test('packing is judged for each shape of kind, against the switch and a grouped collection', () => {
  const wide = { variant: '20-fields' }
  const cells = [
    cell('grouped', { 'union-dispatch': 15, 'union-dispatch/packed': 2, switch: 20 }),
    cell('first-grouping', { 'union-dispatch': 115, 'union-dispatch/packed': 182 }),
    cell('grouped', { 'union-dispatch': 15, 'union-dispatch/packed': 30, switch: 20 }, wide),
    cell('first-grouping', { 'union-dispatch': 115, 'union-dispatch/packed': 900 }, wide),
  ]
  const packing = section(markdownOf(madeUp(cells)), 'When to pack')
  const repaid = (name) => rowOf(packing, `Title of grouped ${name}`).filter((_, column) => column % 2 === 1)
  expect(repaid('16 kinds, 100,000 members |')).toEqual(['10 passes', '7 passes'])
  expect(repaid('16 kinds, 100,000 members, 20 fields')).toEqual(['never', 'never'])
})

test('each engine gets its own answer', () => {
  const cells = [...standardCells({ erasure: 20 }), ...standardCells({ engine: 'chromium-1', erasure: 5 })]
  const table = section(markdownOf(madeUp(cells, { engines: ENGINES.slice(0, 2) })), 'On each engine')
  expect(rowOf(table, 'You call on the same')).toEqual([
    expect.stringContaining('union-dispatch'),
    expect.stringContaining('type-erasure'),
  ])
})

test('a run of three engines, 60 missed targets and 45 lost workloads fits in 300 lines, with every miss in it', () => {
  const check = { label: 'somewhere', value: 3, comparison: 'at most', bound: 2, unit: '× the time', status: 'missed' }
  const targets = Array.from({ length: 60 }, (_, id) => ({
    id,
    work: `work ${id}`,
    goal: 'goal',
    status: 'missed',
    checks: [check],
  }))
  // A third of them are missed on each engine.
  evaluateTargets.mockImplementation((_, engine) => targets.filter(({ id }) => ENGINES[id % 3].id === engine))
  const cells = ENGINES.flatMap(({ id: engine }) => [
    ...standardCells({ engine }),
    ...Array.from({ length: 45 }, (_, index) => cell(`feature-${index}`, { visitor: 9, peer: 3 }, { engine })),
    ...Array.from({ length: 14 }, (_, index) =>
      cell(`packed-${index}`, { 'union-dispatch/packed': 2, switch: 9 }, { engine }),
    ),
  ])
  const report = markdownOf(
    madeUp(cells, { engines: ENGINES, notes: Array(8).fill('A note.'), command: 'polykind compare --check' }),
  )
  evaluateTargets.mockImplementation(() => [])
  expect(report.split('\n').length).toBeLessThanOrEqual(300)
  expect(section(report, 'When to pack')).toContain('Title of packed-13')
  expect(report).toContain('20 missed, 0 met on Firefox 1.0')
  expect(report).toContain('\npolykind compare --check\n')
  for (const { id } of targets)
    expect(rowOf(report, `Work ${id} `)[id % 3]).toMatch(/^✗ missed 1 of 1 somewhere: 3.*\(needs at most 2\)$/)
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
