import { compareIn, type Cell, type Results } from '../../results/index.ts'
import { breakEvenText } from '../advice/explain.ts'
import { entrants, offerOf } from '../advice/offers.ts'
import { questionsFor, type Way } from '../advice/ways.ts'
import { figures, paragraph, type Section, type TableCell } from '../document.ts'
import { cellsOf, packageOf, runsOf, type Run } from '../run.ts'
import { cellLabel } from '../wording.ts'
import { ratioCell } from './ratio-cell.ts'

const ADVICE = paragraph(
  { code: 'packed' },
  ' keeps each kind as columns. Pack many members, when they get enough passes to repay copying every field, and the ' +
    'handlers only name fields of their data. Such a handler touches only the columns that it names, so wide kinds and ' +
    'strings add to the cost of packing, and little to a pass. Do not pack a small collection, or one whose handlers ' +
    'hand their data on, spread it or use ',
  { code: 'when' },
  ': each member is then copied into an object.',
)

/** Every workload in which a packed collection ran, against the switch and a grouped collection. */
export function packing(results: Results): Section {
  const [run] = runsOf(results)
  const way = questionsFor(results).alternatives.find(({ role }) => role === 'packed')!
  const entering = way.steps.flatMap(({ workloads }) => workloads)
  const rows = results.workloads
    .filter(({ id }) => !entering.includes(id))
    .flatMap(({ id, title }) => cellsOf(run, id).flatMap((cell) => rowsFor(run, way, title, cell)))
  const head = ['Workload', 'Against a switch', 'Break-even', 'Against a grouped collection', 'Break-even']
  const table = figures(`The time of a packed collection on ${run.label}`, head, rows)
  return { title: 'When to pack', blocks: table.length > 0 ? [ADVICE, ...table] : [] }
}

function rowsFor(run: Run, way: Way, title: string, cell: Cell): TableCell[][] {
  const [packed] = entrants(run, cell, 'packed')
  if (!packed || !compareIn(cell, packed.id, 'switch')) return []
  const offerFor = (id: string) => {
    const contender = run.results.contenders.find((each) => each.id === id)
    // Entry costs are measured for one workload. A break-even does not depend on the number of passes assumed.
    if (!contender || cell.workload !== way.workload) return undefined
    return offerOf(run, way, cell, contender, { passes: 1, plain: true })
  }
  const own = offerFor(packed.id)
  const against = (id: string): TableCell[] => [
    ratioCell(compareIn(cell, packed.id, id)),
    { text: own ? breakEvenText(own, offerFor(id)) : '–' },
  ]
  return [[{ text: title, detail: cellLabel(cell) }, ...against('switch'), ...against(packageOf(packed))]]
}
