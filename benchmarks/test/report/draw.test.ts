import MarkdownIt from 'markdown-it'
import { describe, expect, test } from 'vitest'
import { drawReport } from '../../src/report/draw-report.ts'
import { cell, HOSTILE, hostileResults, madeUp, times } from './made-up.ts'

const markdownOf = (results) => drawReport(results).get('report.md')
const section = (results, title) =>
  markdownOf(results)
    .split('\n## ')
    .find((part) => part.startsWith(title))
/** The cells of the first table row that starts with the given text, without their markup. */
function rowOf(markdown, name) {
  const plain = markdown.replace(/<br>|\u00a0/g, ' ').replace(/<\/?sub>|\*\*|\\/g, '')
  const line = plain.split('\n').find((each) => each.startsWith(`| ${name}`))
  return line.slice(2, -2).split(' | ').slice(1)
}

const twoCells = () => [
  cell('call', times([[4, 5, 6], 10.2, 15, 40], [10, 10, 10]), { kinds: 4 }),
  cell('call', times([40, 20, 30, 80], 20)),
]

describe('tables', () => {
  test('hold ratios, intervals, ties, leaders and a geometric mean', () => {
    const table = section(madeUp(twoCells()), 'Every workload')
    expect(rowOf(table, 'union-dispatch')).toEqual([
      '🟩 ▼ 0.50× ★ [0.40–0.60] 5 ns',
      '🟥 ▲ 2.00× 40 ns',
      '⬜ = 1.00× ★ [0.89–1.10]',
    ])
    expect(rowOf(table, 'vtable-classes')[0]).toBe('⬜ = 1.02× 10.2 ns')
    expect(rowOf(table, 'visitor')[2]).toBe('🟥 ▲ 4.00×')
  })

  test('give no mean to a contender that lacks a cell', () => {
    const cells = twoCells()
    cells[1].measurements.splice(3, 1)
    expect(rowOf(section(madeUp(cells), 'Every workload'), 'visitor').slice(1)).toEqual(['–', '–'])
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
    expect(rowOf(section(results, 'Conformance'), 'Families')[0]).toBe('🟥 ✗ 2/3 portable')
    expect(rowOf(section(results, 'Conformance'), 'union-dispatch (portable)')).toEqual(['make copies', '1', '2'])
    expect(rowOf(section(results, 'Every workload'), 'union-dispatch (failed)')[0]).toBe('5 ns not ranked')
    expect(rowOf(section(results, 'Speed at a glance'), 'Geometric mean')[0]).toBe('🟥 ✗ failed')
    const [chart] = drawReport(results).values()
    expect(chart).toContain('>visitor<')
    expect(chart).not.toContain('union-dispatch')
  })
})

test('losses and missed targets show on the first screen and in full', () => {
  const results = madeUp([cell('grouped', times([2, 2, 2, 10], 20)), cell('make', times([15, 15, 15, 15], 10))])
  const [opening] = markdownOf(results).split('\n## ')
  expect(opening).toContain('at least one package in 1 of 2 comparisons, and all of them in 1.')
  expect(opening).toContain('1 missed, 0 met')
  expect(rowOf(section(results, 'Where the packages lose'), 'Title of make')).toEqual(Array(4).fill('🟧 ▲ 1.50×'))
  expect(rowOf(section(results, 'Targets'), 'Grouped pass')).toEqual([
    '🟥 ✗ missed 1 missed, 3 met, 8 not measured',
    '2× as fast visitor, 16 kinds',
  ])
})

test('each engine gets its own answer', () => {
  const engines = [...madeUp([]).engines, { id: 'bun-1', name: 'bun', version: '1.0.0' }]
  const cells = [cell('call', times([1, 2, 3, 4], 5)), cell('call', times([4, 3, 2, 1], 5), { engine: 'bun-1' })]
  expect(markdownOf(madeUp(cells, { engines }))).toMatch(
    /On Node 20.0.0:\s+\*\*If in doubt, install @polykind\/union-dispatch[^]*On Bun 1.0.0<\/summary>\s+\*\*If in doubt, install @polykind\/visitor/,
  )
})

test('charts are drawn against kinds and against size, and the Markdown shows each', () => {
  const sizes = [1000, 1_000_000].map((members) => cell('call', times([1, 2, 3, 4], 5), { members }))
  const files = drawReport(madeUp([...twoCells(), ...sizes]))
  const shown = [...files.get('report.md').matchAll(/!\[.*?\]\((.*?)\)/g)].map(([, path]) => files.get(path))
  expect(shown).toHaveLength(2)
  expect(shown[0]).toMatch(/^<svg .*>kinds</)
  expect(shown[1]).toMatch(/^<svg .*>1,000,000</)
})

test('a workload with one cell gets a bar for each contender', () => {
  const [chart] = drawReport(madeUp([cell('call', times([11.5, 22.5, 33.5, 44.5], 55.5))])).values()
  for (const text of ['visitor', '44.5', 'switch', '55.5']) expect(chart).toContain(`>${text}<`)
})

test('equal results give equal bytes', () => {
  expect(drawReport(madeUp(twoCells()))).toEqual(drawReport(madeUp(twoCells())))
})

test('empty results and times of zero draw without a broken figure', () => {
  for (const results of [madeUp([]), madeUp([cell('call', times([0, 0, 1, 1], [0]))])]) {
    for (const text of drawReport(results).values()) expect(text).not.toMatch(/NaN|Infinity|undefined/)
  }
})

test('hostile text stays text in Markdown', () => {
  const parser = new MarkdownIt({ html: true, linkify: true })
  const html = parser.render(markdownOf(hostileResults()))
  for (const text of HOSTILE) {
    expect(html).toContain(`<td>${parser.utils.escapeHtml(text)}</td>`)
    expect(html).toContain(`<li>${parser.utils.escapeHtml(text)}</li>`)
  }
  expect(html).toContain('<td>line\\u000abreak \\u001b[31m \\u202e</td>')
  expect(html).not.toMatch(/<script|<img src=x/)
})
