import { grouped } from '../../input/printable.ts'
import { compareIn, timeOf } from '../../results/index.ts'
import type { Cell, Contender, Results, Workload } from '../../results/index.ts'
import { entrants } from '../advice/offers.ts'
import { figures, heading, paragraph, type Block, type Section, type TableCell } from '../document.ts'
import { cellsOf, groupBy, labelOf, least, type Run } from '../run.ts'
import { ASPECTS, cellLabel, duration } from '../wording.ts'
import { chartsOf } from './charts.ts'
import { perEngine } from './per-engine.ts'
import { ABSENT, FAILED, ratioCell } from './ratio-cell.ts'

const MOST_COLUMNS = 5

/** Every measurement: for each workload, its charts and its tables of contenders. */
export function workloads(results: Results): Section {
  const blocks = results.workloads.flatMap((workload): Block[] => {
    const measured = perEngine(results, (run) => [
      ...chartsOf(run, workload),
      ...split(cellsOf(run, workload.id)).flatMap((cells) => ratioTable(run, workload, cells)),
    ])
    const parts = [heading(workload.title), paragraph(workload.description), ...measured]
    return measured.length > 0 ? [{ type: 'scoped', scope: { workload: workload.id }, blocks: parts }] : []
  })
  return { title: 'Every workload', blocks }
}

/** Divides cells into tables that fit the page, keeping together those that differ only in their number of kinds. */
function split(cells: Cell[], aspects = ASPECTS): Cell[][] {
  const last = aspects.at(-1)
  if (cells.length <= MOST_COLUMNS || !last) return cells.length > 0 ? [cells] : []
  return groupBy(cells, last).flatMap((group) => split(group, aspects.slice(0, -1)))
}

function ratioTable(run: Run, workload: Workload, cells: Cell[]): Block[] {
  const { results, failures } = run
  const contenders = results.contenders
    .filter(({ id }) => cells.some(({ measurements }) => measurements.some(({ contender }) => contender === id)))
    .sort((left, right) => Number(right.role === 'strategy') - Number(left.role === 'strategy'))
  const baseline = contenders.find(({ id }) => id === workload.baseline && !failures.has(id))?.id

  // What all the columns share goes in the caption, and the rest in their heads.
  const varying = ASPECTS.filter((aspect) => new Set(cells.map(aspect)).size > 1)
  const shared = cellLabel(
    cells[0]!,
    ASPECTS.filter((aspect) => !varying.includes(aspect)),
  )
  const against = baseline === undefined ? 'the fastest package' : labelOf(results, baseline)
  return figures(
    `Time per ${workload.unit} against ${against}${shared && ` (${shared})`}`,
    ['Contender', ...cells.map((cell) => cellLabel(cell, varying) || 'Ratio')],
    contenders.map((contender) => {
      const name = contender.label + (failures.has(contender.id) ? ' (failed)' : '')
      return [
        { text: contender.role === 'strategy' ? { strong: name } : name },
        ...cells.map((cell) => timeCell(run, cell, contender, baseline)),
      ]
    }),
  )
}

function timeCell(run: Run, cell: Cell, { id, role }: Contender, baseline: string | undefined): TableCell {
  const measurement = cell.measurements.find(({ contender }) => contender === id)
  if (measurement?.failure !== undefined) return FAILED
  const time = timeOf(cell, id)
  if (!time) return ABSENT
  const fewer = measurement?.timedMembers ? `, on only ${grouped(measurement.timedMembers)} members` : ''
  const timed = duration(time.value) + fewer
  if (run.failures.has(id)) return { text: timed, detail: 'not ranked' }

  const fastest = least(entrants(run, cell, 'strategy'), (each) => timeOf(cell, each.id)!.value)?.id
  const reference = baseline ?? fastest
  const ratio = reference === undefined ? undefined : compareIn(cell, id, reference)
  if (!ratio) return { text: timed }
  const shown =
    id === reference ? { text: `reference${ratio.twoModes ? '\u00a0‡' : ''}`, detail: timed } : ratioCell(ratio, timed)
  const leads = role === 'strategy' && (id === fastest || compareIn(cell, id, fastest!)?.verdict === 'tie')
  return leads ? { ...shown, text: { strong: `${shown.text} ★` } } : shown
}
