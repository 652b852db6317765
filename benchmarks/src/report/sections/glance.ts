import { compareIn, failuresOf, timeOf, type Cell, type Results } from '../../results/index.ts'
import { entrants, passCells } from '../advice/offers.ts'
import { questionsFor, type Way } from '../advice/ways.ts'
import { figures, type Section, type Table, type TableCell } from '../document.ts'
import { least, packageOf, runsOf, type Run } from '../run.ts'
import { capitalised, cellLabel } from '../wording.ts'
import { ABSENT, FAILED, ratioCell } from './ratio-cell.ts'

export function glance(results: Results): Section {
  const [run] = runsOf(results)
  return { title: 'Speed once the data is ready', blocks: glanceTable(run) }
}

/** Each way's passes against the switch, with no entry costs. */
function glanceTable(run: Run): Table[] {
  const failures = failuresOf(run.results)
  const packages = run.results.contenders.filter(({ role }) => role === 'strategy').map(({ id }) => id)
  const rowFor = (way: Way, cell: Cell): TableCell[] => {
    const against = (id: string | undefined) => (id === undefined ? ABSENT : ratioCell(compareIn(cell, id, 'switch')))
    const measured = entrants(run, cell, way.role)
    const rival = least(entrants(run, cell, 'hand-written'), ({ id }) => timeOf(cell, id)!.value)
    return [
      { text: capitalised(way.name), detail: cellLabel(cell) },
      ...packages.map((id) =>
        failures.has(id) ? FAILED : against(measured.find((each) => packageOf(each) === id)?.id),
      ),
      { ...against(rival?.id), detail: rival?.label ?? '' },
    ]
  }
  const ways = new Set(questionsFor(run.results).situations.map(({ way }) => way))
  return figures(
    `Time against a hand-written switch on ${run.label}, without entry costs. Lower is faster.`,
    ['Work', ...packages, 'Best hand-written'],
    [...ways].flatMap((way) =>
      passCells(run, way).flatMap((cell) => (timeOf(cell, 'switch') ? [rowFor(way, cell)] : [])),
    ),
  )
}
