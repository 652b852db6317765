import { grouped } from '../../input/printable.ts'
import { failuresOf, type Cell, type Contender, type Results, type Workload } from '../../results/index.ts'
import { cellsOf, labelOf, meanTime, rank, usualCells, type Run } from '../comparison.ts'
import { heading, paragraph, type Block, type Section, type Table, type TableCell } from '../document.ts'
import { kindsOf, listed, membersOf, orderOf } from '../wording.ts'
import { chartsOf } from './charts.ts'
import { perEngine } from './per-engine.ts'
import { FAILED, LEGEND, ratioCell, referenceCell } from './ratio-cell.ts'

export const WORKLOADS = 'Every workload'

const ROLE_ORDER: Contender['role'][] = ['strategy', 'open', 'portable', 'hand-written', 'noise', 'limit', 'peer']
const MOST_COLUMNS = 5

/** Every measurement: for each workload, its charts and its tables of contenders. */
export function workloads(results: Results): Section {
  const each = results.workloads.flatMap((workload): Block[] => {
    const measured = perEngine(results, (run) => workloadBlocks(run, workload))
    const blocks = [heading(workload.title), paragraph(workload.description), ...measured]
    return measured.length > 0 ? [{ type: 'scoped', scope: { workload: workload.id }, blocks }] : []
  })
  return {
    title: WORKLOADS,
    blocks: each.length > 0 ? [paragraph(`${LEGEND} The median time comes last.`), ...each] : [],
  }
}

function workloadBlocks(run: Run, workload: Workload): Block[] {
  const all = cellsOf(run, workload.id)
  if (all.length === 0) return []
  const usual = usualCells(run, workload.id)
  const tied = rank(run, ({ id }) => meanTime(usual, id))
  const blocks: Block[] = []
  if (tied && tied.leaders.length > 1 && tied.others.length === 0)
    blocks.push(paragraph({ strong: 'The packages tie here.' }))
  blocks.push(...chartsOf(run, workload))
  if (all.length <= MOST_COLUMNS) return [...blocks, ratioTable(run, workload, all)]

  const rest = all.filter((cell) => !usual.includes(cell))
  const parts = rest.length <= MOST_COLUMNS ? [rest] : groupBy(rest, (cell) => `${cell.kinds} ${cell.order}`)
  const tables = parts.filter((cells) => cells.length > 0).map((cells) => ratioTable(run, workload, cells))
  blocks.push(ratioTable(run, workload, usual))
  return tables.length > 0 ? [...blocks, { type: 'folded', summary: 'Other sizes and orders', blocks: tables }] : blocks
}

function groupBy(cells: Cell[], keyOf: (cell: Cell) => string): Cell[][] {
  return [...new Set(cells.map(keyOf))].map((key) => cells.filter((cell) => keyOf(cell) === key))
}

function ratioTable(run: Run, workload: Workload, cells: Cell[]): Table {
  const { results } = run
  const failures = failuresOf(results)
  const entriesOf = (id: string, some: Cell[]) =>
    some.flatMap((cell) => cell.measurements.filter(({ contender }) => contender === id))
  const contenders = ROLE_ORDER.flatMap((role) =>
    results.contenders.filter((contender) => contender.role === role && entriesOf(contender.id, cells).length > 0),
  )
  const baseline = contenders.find(({ id }) => id === workload.baseline && !failures.has(id))?.id

  // The last column, over all the cells, is the geometric mean.
  const columns = [...cells.map((cell) => [cell]), ...(cells.length > 1 ? [cells] : [])].map((over) => {
    const standing = rank(run, ({ id }) => meanTime(over, id))
    const reference = baseline === undefined ? standing?.fastest.time : meanTime(over, baseline)
    return { over, reference, leaders: standing?.leaders.map(({ contender }) => contender.id) ?? [] }
  })
  const cellFor = (id: string, { over, reference, leaders }: (typeof columns)[number]): TableCell => {
    const timed = over.length === 1
    const entries = entriesOf(id, over)
    if (entries.some(({ failure }) => failure !== undefined)) return FAILED
    const time = meanTime(over, id)
    if (time && failures.has(id)) return { ...ratioCell(run, time, undefined, { timed }), detail: 'not ranked' }
    if (time && id === baseline) return referenceCell(time, timed)
    return ratioCell(run, time, reference, { timed, leads: leaders.includes(id) })
  }

  // What all the columns share goes in the caption, and the rest in their heads.
  const aspects = [kindsOf, membersOf, orderOf]
  const varying = aspects.filter((aspect) => new Set(cells.map(aspect)).size > 1)
  const shared = aspects
    .filter((aspect) => !varying.includes(aspect))
    .flatMap((aspect) => cells.slice(0, 1).map(aspect))
  const against = baseline === undefined ? 'the fastest package' : labelOf(results, baseline)
  return {
    type: 'table',
    caption: `Time per ${workload.unit} against ${against}${shared.length > 0 ? ` (${shared.join(', ')})` : ''}`,
    head: [
      'Contender',
      ...cells.map((cell) => varying.map((aspect) => aspect(cell)).join(', ') || 'Ratio'),
      ...(cells.length > 1 ? ['Geometric mean'] : []),
    ],
    rows: contenders.map(({ id, label, role }) => {
      const name = failures.has(id) ? `${label} (failed)` : label
      const fewer = new Set(
        entriesOf(id, cells).flatMap(({ timedMembers }) => (timedMembers ? [grouped(timedMembers)] : [])),
      )
      const detail = fewer.size > 0 ? `timed on only ${listed([...fewer], 'or')} members` : ''
      return [
        { text: role === 'strategy' ? { strong: name } : name, detail },
        ...columns.map((column) => cellFor(id, column)),
      ]
    }),
    figures: true,
  }
}
