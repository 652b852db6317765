import { counted } from '../../input/printable.ts'
import { compareIn, type Cell, type Comparison, type Contender, type Results } from '../../results/index.ts'
import { entrants } from '../advice/offers.ts'
import { figures, paragraph, type Block, type Section, type TableCell } from '../document.ts'
import { groupBy, least, packageOf, runsOf, type Run } from '../run.ts'
import { cellLabel, listed, multiple, phrases } from '../wording.ts'
import { perEngine } from './per-engine.ts'
import { ratioCell } from './ratio-cell.ts'

const TITLE = 'Where the packages lose'
const FULL_TITLE = 'Every loss'
const MOST_ROWS = 30

const OURS: Contender['role'][] = ['strategy', 'packed', 'open', 'portable']
const RIVALS: Contender['role'][] = ['hand-written', 'limit', 'peer']

/** The packages, used in one way, against one rival in one cell. */
interface Contest {
  run: Run
  cell: Cell
  rival: Contender
  role: Contender['role']
  /** By package. */
  ratios: Map<string, Comparison>
}

const verdictsOf = ({ ratios }: Contest) => [...ratios.values()].map(({ verdict }) => verdict === 'slower')
const anyLoses = (contest: Contest) => verdictsOf(contest).includes(true)
const allLose = (contest: Contest) => !verdictsOf(contest).includes(false)
const bestRatio = ({ ratios }: Contest) => Math.min(...[...ratios.values()].map(({ value }) => value))
const clearestFirst = (a: Contest, b: Contest) => Number(allLose(b)) - Number(allLose(a)) || bestRatio(b) - bestRatio(a)
const cellsIn = (some: Contest[]) => new Set(some.map(({ cell }) => cell)).size
const titleOf = ({ run, cell }: Contest) =>
  run.results.workloads.find(({ id }) => id === cell.workload)?.title ?? cell.workload

function contestsOf(run: Run): Contest[] {
  const cells = run.results.cells.filter(({ engine }) => engine === run.engine)
  return cells.flatMap((cell) => {
    const rivals = RIVALS.flatMap((role) => entrants(run, cell, role))
    return OURS.flatMap((role) => {
      const ours = entrants(run, cell, role)
      const against = (rival: Contender) =>
        new Map(ours.map((each) => [packageOf(each), compareIn(cell, each.id, rival.id)!]))
      return ours.length > 0 ? rivals.map((rival) => ({ run, cell, rival, role, ratios: against(rival) })) : []
    })
  })
}

/** One sentence for the first screen. */
export function lossSummary(results: Results): Block[] {
  const contests = runsOf(results).flatMap(contestsOf)
  const losses = contests.filter(anyLoses)
  if (losses.length === 0) return []
  const byHand = losses.filter(({ rival }) => rival.role !== 'peer')
  const byPeers = cellsIn(losses.filter(({ rival }) => rival.role === 'peer'))
  const ofAll = cellsIn(byHand.filter((loss) => loss.role === 'strategy' && allLose(loss)))
  return [
    paragraph(
      { link: 'Losses', section: TITLE },
      `: of ${counted(cellsIn(contests), 'comparison')}, hand-written code beats at least one package in ${cellsIn(byHand)}, and all of them in ${ofAll}.`,
      byPeers > 0 ? ` Another library beats one in ${byPeers}.` : '',
    ),
  ]
}

/** Where hand-written code beats one package, over every engine: in how many comparisons, and the worst of them. */
export function lossesOf(results: Results, id: string): string {
  const contests = runsOf(results)
    .flatMap(contestsOf)
    .filter(({ rival, ratios }) => rival.role !== 'peer' && ratios.has(id))
  const lost = contests.filter(({ ratios }) => ratios.get(id)!.verdict === 'slower')
  const worst = least(lost, ({ ratios }) => -ratios.get(id)!.value)
  if (!worst) return ''
  return (
    `Hand-written code of some sort beats it in ${cellsIn(lost)} of ${counted(cellsIn(contests), 'comparison')}, ` +
    `at worst by ${multiple(worst.ratios.get(id)!.value)} (${titleOf(worst)}; ${worst.run.label}).`
  )
}

/** The clearest loss of each workload, with packed collections apart so that neither hides the other. */
export function losses(results: Results): Section {
  const contests = runsOf(results).flatMap(contestsOf)
  const byWorkload = groupBy(
    contests.filter(anyLoses).sort(clearestFirst),
    ({ cell, role }) => `${cell.workload} ${role}`,
  )
  if (byWorkload.length === 0)
    return { title: TITLE, blocks: contests.length > 0 ? [paragraph('In this run no package was shown to lose.')] : [] }
  const rows = byWorkload.slice(0, MOST_ROWS).map(([clearest, ...others]) => {
    const rivals = new Set(others.flatMap(({ rival }) => (rival === clearest.rival ? [] : rival.id)))
    return lossRow(clearest, rivals.size > 0 ? `also ${listed([...rivals])}` : '')
  })
  const more = byWorkload.length - rows.length
  return {
    title: TITLE,
    blocks: [
      ...lossTable(results, "Each workload's clearest loss: time against the rival that wins", rows),
      paragraph(
        more > 0 ? `${counted(more, 'more workload')} had smaller losses. ` : '',
        'The tables list ',
        { link: 'every loss', page: 'tables', section: FULL_TITLE },
        '.',
      ),
    ],
  }
}

export function everyLoss(results: Results): Section {
  const blocks = perEngine(results, (run) => {
    const rows = contestsOf(run)
      .filter(anyLoses)
      .sort(clearestFirst)
      .map((loss) => lossRow(loss))
    return lossTable(results, 'Time against each rival that beats a package, the clearest losses first', rows)
  })
  return { title: FULL_TITLE, blocks }
}

function lossTable(results: Results, caption: string, rows: TableCell[][]): Block[] {
  return figures(caption, ['Workload', 'Beaten by', ...runsOf(results)[0].ranked.map(({ id }) => id)], rows)
}

function lossRow(contest: Contest, others = ''): TableCell[] {
  const { run, cell, rival, role, ratios } = contest
  const { engines } = run.results
  return [
    {
      text: titleOf(contest),
      detail: phrases(role !== 'strategy' && role, cellLabel(cell), engines.length > 1 && run.label),
    },
    { text: rival.label, detail: others },
    ...run.ranked.map(({ id }) => ratioCell(ratios.get(id))),
  ]
}
