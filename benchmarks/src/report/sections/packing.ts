import { compareIn, type Cell, type Results } from '../../results/index.ts'
import { breakEvenText } from '../advice/explain.ts'
import { entrants, offerOf } from '../advice/offers.ts'
import { questionsFor, type Way } from '../advice/ways.ts'
import { figures, paragraph, type Section, type TableCell } from '../document.ts'
import { cellsOf, packageOf, runsOf, type Run } from '../run.ts'
import { cellLabel } from '../wording.ts'
import { ratioCell } from './ratio-cell.ts'

/** Packed columns against a grouped collection and the switch, at each size and for each shape of kind. */
export function packing(results: Results): Section {
  const [run] = runsOf(results)
  const ways = questionsFor(results).alternatives.filter(({ role }) => role === 'packed')
  const table = figures(
    `A packed pass on ${run.label}, and the passes that repay packing`,
    ['Members', 'Against a switch', 'Repaid after', 'Against a grouped collection', 'Repaid after'],
    ways.flatMap((way) => cellsOf(run, way.workload).flatMap((cell) => rowsFor(run, way, cell))),
  )
  const advice = paragraph(
    { code: 'packed' },
    ' keeps each kind as columns, so a pass reads memory in sequence. Pack many members whose kinds have a few numeric ' +
      'fields, when they get more passes than it takes to repay the copying. Do not pack a small collection, or where the ' +
      'order or the identity of the objects matters. Wide kinds and strings cost more to pack and gain less: pack those ' +
      'only where a row like yours shows a win.',
  )
  return { title: 'When to pack', blocks: table.length > 0 ? [advice, ...table] : [] }
}

function rowsFor(run: Run, way: Way, cell: Cell): TableCell[][] {
  const [packed] = entrants(run, cell, 'packed')
  if (!packed) return []
  const offerFor = (id: string) => {
    const contender = run.results.contenders.find((each) => each.id === id)
    // A break-even does not depend on the number of passes assumed.
    return contender && offerOf(run, way, cell, contender, { passes: 1, plain: true })
  }
  const own = offerFor(packed.id)
  const against = (id: string): TableCell[] => [
    ratioCell(compareIn(cell, packed.id, id)),
    { text: own ? breakEvenText(own, offerFor(id)) : '–' },
  ]
  return [[{ text: cellLabel(cell) }, ...against('switch'), ...against(packageOf(packed))]]
}
