import { counted, grouped } from '../../input/printable.ts'
import { estimate, failuresOf, type Results, type TypeCheck } from '../../results/index.ts'
import { labelOf, type Run } from '../comparison.ts'
import { heading, row, type Block, type Section, type TableCell } from '../document.ts'
import { figure, multiple } from '../wording.ts'
import { perEngine } from './per-engine.ts'

/** What the packages cost besides time at run time. */
export function footprint(results: Results): Section {
  const titled = (title: string, blocks: Block[]) => (blocks.length > 0 ? [heading(title), ...blocks] : [])
  return {
    title: 'Memory, size and type checking',
    blocks: [
      ...titled('Memory', perEngine(results, memory)),
      ...titled('Bundle size', bundles(results)),
      ...titled('Type-check cost', typeChecks(results)),
    ],
  }
}

function nameOf(results: Results, id: string): string {
  return labelOf(results, id) + (failuresOf(results).has(id) ? ' (failed)' : '')
}

function memory({ results, engine }: Run): Block[] {
  const entries = results.memory.filter((entry) => entry.engine === engine)
  const sizeOf = ({ members, kinds }: (typeof entries)[number]) =>
    `${counted(members, 'member')} of ${counted(kinds, 'kind')}`
  return [...new Set(entries.map(sizeOf))].map((size) => ({
    type: 'table',
    caption: `Bytes per member, with ${size}`,
    head: ['Contender', 'The value and its data', 'The collection adds', 'Late peak over early peak, under churn'],
    rows: entries
      .filter((entry) => sizeOf(entry) === size)
      .map(({ contender, valueBytes, collectionBytes, churnGrowth }) =>
        row(
          nameOf(results, contender),
          figure(valueBytes),
          figure(collectionBytes),
          churnGrowth === undefined ? '–' : multiple(churnGrowth),
        ),
      ),
    figures: true,
  }))
}

function bundles(results: Results): Block[] {
  const rows = results.bundles.map(({ contender, minifiedBytes, gzippedBytes }) =>
    row(nameOf(results, contender), grouped(minifiedBytes), grouped(gzippedBytes)),
  )
  const caption = 'Bytes of a small program with one family and one operation'
  return rows.length > 0
    ? [{ type: 'table', caption, head: ['Contender', 'Minified', 'Gzipped'], rows, figures: true }]
    : []
}

function typeChecks(results: Results): Block[] {
  const all = results.typeChecks
  if (all.length === 0) return []
  const sizes = [...new Set(all.map(({ kinds }) => kinds))].sort((left, right) => left - right)
  const compilers = [...new Set(all.map(({ compiler }) => compiler))].join(', ')
  const rows = [...new Set(all.map(({ contender }) => contender))].map((id) => [
    { text: nameOf(results, id) },
    ...sizes.map((size) => typeCheckCell(all.find(({ contender, kinds }) => contender === id && kinds === size))),
  ])
  const head = ['Contender', ...sizes.map((size) => `${size} by ${size} kinds`)]
  const blocks: Block[] = [
    { type: 'table', caption: `Time to check a two-argument table (${compilers})`, head, rows, figures: true },
  ]
  const items = all.flatMap(({ contender, kinds, failure }) =>
    failure === undefined ? [] : [`${contender}, ${kinds} by ${kinds}: ${failure}`],
  )
  return items.length > 0 ? [...blocks, { type: 'list', items }] : blocks
}

function typeCheckCell(check: TypeCheck | undefined): TableCell {
  if (check?.failure !== undefined) return { text: '✗ failed', tone: 'bad' }
  if (!check || check.samples.length === 0) return { text: '–' }
  const { value, low, high } = estimate(check.samples)
  const interval = low < high ? [`[${figure(low)}–${figure(high)}]`] : []
  const instantiations = check.instantiations === undefined ? [] : [counted(check.instantiations, 'instantiation')]
  return { text: `${figure(value)} ms`, detail: [...interval, ...instantiations].join(' ') }
}
