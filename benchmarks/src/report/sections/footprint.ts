import { counted, grouped } from '../../input/printable.ts'
import { estimate, failuresOf, LEAST_ROUNDS, type Results, type TypeCheck } from '../../results/index.ts'
import { groupBy, labelOf, type Run } from '../run.ts'
import { figures, heading, row, type Block, type Section, type TableCell } from '../document.ts'
import { figure, multiple } from '../wording.ts'
import { perEngine } from './per-engine.ts'

/** What the packages cost besides time at run time. */
export function footprint(results: Results): Section {
  const titled = (title: string, blocks: Block[]) => (blocks.length > 0 ? [heading(title), ...blocks] : [])
  return {
    title: 'Memory, size and type checking',
    blocks: [
      ...titled(
        'Memory',
        perEngine(results, (run) => [...memory(run), ...quantities(run)]),
      ),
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
  return groupBy(entries, ({ members, kinds }) => `${members} ${kinds}`).flatMap((group) =>
    figures(
      `Bytes per member, with ${counted(group[0].members, 'member')} of ${counted(group[0].kinds, 'kind')}`,
      ['Contender', 'The value and its data', 'The collection adds', 'Late peak over early peak, under churn'],
      group.map(({ contender, valueBytes, collectionBytes, churnGrowth }) =>
        row(
          nameOf(results, contender),
          figure(valueBytes),
          figure(collectionBytes),
          churnGrowth === undefined ? '–' : multiple(churnGrowth),
        ),
      ),
    ),
  )
}

function quantities({ results, engine }: Run): Block[] {
  const rows = results.quantities
    .filter((quantity) => quantity.engine === engine)
    .map(({ title, contender, value, unit }) => row(title, nameOf(results, contender), `${figure(value)} ${unit}`))
  return figures('Other quantities', ['What', 'Contender', 'Measured'], rows)
}

function bundles(results: Results): Block[] {
  return groupBy(results.bundles, ({ program }) => program).flatMap((group) => {
    const [{ program }] = group
    return figures(
      `Bytes of a small program with ${program === 'operation' ? 'one family and one operation' : program}`,
      ['Contender', 'Minified', 'Gzipped'],
      group.map((each) =>
        row(nameOf(results, each.contender), grouped(each.minifiedBytes), grouped(each.gzippedBytes)),
      ),
    )
  })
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
  const blocks = figures(`Time to check a two-argument table (${compilers})`, head, rows)
  const items = all.flatMap(({ contender, kinds, failure }) =>
    failure === undefined ? [] : [`${contender}, ${kinds} by ${kinds}: ${failure}`],
  )
  return items.length > 0 ? [...blocks, { type: 'list', items }] : blocks
}

function typeCheckCell(check: TypeCheck | undefined): TableCell {
  if (check?.failure !== undefined) return { text: '✗ failed', tone: 'bad' }
  if (!check || check.samples.length === 0) return { text: '–' }
  const { value, low, high } = estimate(check.samples)
  const interval = check.samples.length >= LEAST_ROUNDS ? [`[${figure(low)}–${figure(high)}]`] : []
  const instantiations = check.instantiations === undefined ? [] : [counted(check.instantiations, 'instantiation')]
  return { text: `${figure(value)} ms`, detail: [...interval, ...instantiations].join(' ') }
}
