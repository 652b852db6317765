import { compareIn, timeOf, type Cell, type Contender, type Results } from '../../results/index.ts'
import { STARTS } from '../../workloads/reader/problem.ts'
import { entrants } from '../advice/offers.ts'
import { paragraph, prose, type Block, type Section } from '../document.ts'
import { groupBy, least, runsOf, type Run } from '../run.ts'
import { capitalised, cellLabel, multiple, phrases } from '../wording.ts'
import { perEngine } from './per-engine.ts'

const EVERY_LOSS = 'Every loss'
const MOST_ROWS = 12

const OURS: Contender['role'][] = ['strategy', 'compiled', 'packed', 'open', 'portable']

/** The packages, used in one way, that lose to the fastest rival in one cell. */
interface Loss {
  run: Run
  cell: Cell
  role: Contender['role']
  rival: Contender
  allLose: boolean
  /** With how many times as long each takes, the least first. */
  losers: { label: string; times: number }[]
}

/** The clearest first: by how far behind the best loser is, but those in which some package holds its own last. */
function lossesOf(runs: Run[]): Loss[] {
  const all = runs.flatMap((run) =>
    run.results.cells.filter(({ engine }) => engine === run.engine).flatMap((cell) => lossesIn(run, cell)),
  )
  return all.sort((a, b) => Number(b.allLose) - Number(a.allLose) || b.losers[0]!.times - a.losers[0]!.times)
}

function lossesIn(run: Run, cell: Cell): Loss[] {
  const rival = least(entrants(run, cell, 'hand-written', 'limit', 'peer'), ({ id }) => timeOf(cell, id)!.value)
  if (!rival) return []
  // In a workload about packing, a collection that is not packed is only there as a yardstick.
  const ours = cell.workload.startsWith('packed-') ? entrants(run, cell, 'packed') : entrants(run, cell, ...OURS)
  return groupBy(ours, ({ role }) => role).flatMap((group) => {
    const losers = group.flatMap(({ id, label }) => {
      const { verdict, value } = compareIn(cell, id, rival.id)!
      return verdict === 'slower' ? { label, times: value } : []
    })
    losers.sort((a, b) => a.times - b.times)
    return losers.length > 0
      ? { run, cell, role: group[0].role, rival, losers, allLose: losers.length === group.length }
      : []
  })
}

/** Each workload's clearest loss, with each way of use apart so that none hides another. */
export function losses(results: Results): Section {
  const all = lossesOf(runsOf(results))
  // The answers above have told of these already.
  const untold = all.filter(({ cell }) => !Object.keys(STARTS).some((id) => cell.workload.startsWith(`${id}-`)))
  const clearest = groupBy(untold, ({ cell, role }) => `${cell.workload} ${role}`).map(([first]) => first)
  const blocks = [
    ...lossTable("Each workload's clearest loss to its fastest rival", clearest.slice(0, MOST_ROWS)),
    paragraph('The tables list ', { link: 'every loss', page: 'tables', section: EVERY_LOSS }, '.'),
  ]
  return { title: 'Where the packages lose', blocks: all.length > 0 ? blocks : [] }
}

export function everyLoss(results: Results): Section {
  const caption = 'Every loss to the fastest rival, the clearest first'
  return { title: EVERY_LOSS, blocks: perEngine(results, (run) => lossTable(caption, lossesOf([run]))) }
}

function lossTable(caption: string, all: Loss[]): Block[] {
  const rows = all.map(({ run, cell, rival, losers }) => [
    {
      text: run.results.workloads.find(({ id }) => id === cell.workload)!.title,
      detail: phrases(cellLabel(cell), run.label),
    },
    { text: rival.role === 'peer' ? rival.label : capitalised(rival.label) },
    { text: losers.map(({ label, times }) => `${label}: ${multiple(times)} as long`).join('; ') },
  ])
  return prose(caption, ['Work', 'The fastest rival', 'What is slower'], rows)
}
