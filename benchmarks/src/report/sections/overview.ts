import { failuresOf, type Results } from '../../results/index.ts'
import { labelOf, meanOf, meanTime, rank, usualCells, type Run } from '../comparison.ts'
import { paragraph, type Block, type Section, type TableCell } from '../document.ts'
import { listed } from '../wording.ts'
import { perEngine } from './per-engine.ts'
import { FAILED, LEGEND, ratioCell } from './ratio-cell.ts'

/** The four packages against hand-written code, one row for each workload. */
export function overview(results: Results): Section {
  const tables = perEngine(results, overviewTable)
  return { title: 'Speed at a glance', blocks: tables.length > 0 ? [paragraph(LEGEND), ...tables] : [] }
}

function overviewTable(run: Run): Block[] {
  const { results } = run
  const failures = failuresOf(results)
  const packages = results.contenders.filter(({ role }) => role === 'strategy')
  const compared = results.workloads
    .filter(({ group }) => group !== 'entering' && group !== 'growth')
    .map((workload) => ({ workload, cells: usualCells(run, workload.id) }))
    // A workload that only one package can run has no place in a comparison of all.
    .filter(
      ({ workload, cells }) => meanTime(cells, workload.baseline) && run.ranked.every(({ id }) => meanTime(cells, id)),
    )
  if (compared.length === 0) return []

  const rowOver = (name: TableCell, over: typeof compared): TableCell[] => {
    const timeFor = (id: string) => meanOf(over.map(({ cells }) => meanTime(cells, id)))
    const reference = meanOf(over.map(({ workload, cells }) => meanTime(cells, workload.baseline)))
    const leaders = rank(run, ({ id }) => timeFor(id))?.leaders.map(({ contender }) => contender.id)
    const cellFor = (id: string) => ratioCell(run, timeFor(id), reference, { leads: leaders?.includes(id) })
    return [name, ...packages.map(({ id }) => (failures.has(id) ? FAILED : cellFor(id)))]
  }
  const references = [...new Set(compared.map(({ workload }) => labelOf(results, workload.baseline ?? '')))]
  const rows = compared.map((each) => {
    const kinds = `${listed(each.cells.map((cell) => String(cell.kinds)))} kinds`
    const reference = references.length > 1 ? `; against ${labelOf(results, each.workload.baseline ?? '')}` : ''
    return rowOver({ text: each.workload.title, detail: kinds + reference }, [each])
  })
  return [
    {
      type: 'table',
      caption: `Time as a ratio to ${listed(references, 'or')}, by the geometric mean over the numbers of kinds`,
      head: ['Workload', ...packages.map(({ id }) => id)],
      rows: [...rows, rowOver({ text: { strong: 'Geometric mean' } }, compared)],
      figures: true,
    },
  ]
}
