import { evaluateTargets, measuredText } from '../../results/index.ts'
import type { Results, Target, TargetCheck, TargetStatus } from '../../results/index.ts'
import { figures, paragraph, row, type Block, type Section, type TableCell } from '../document.ts'
import { groupBy, least, runsOf, type Run } from '../run.ts'
import { capitalised, figure, phrases } from '../wording.ts'
import { perEngine } from './per-engine.ts'
import { ABSENT } from './ratio-cell.ts'

const TITLE = 'Targets'
const FULL_TITLE = 'Every target'

const ABOUT =
  'The project sets these for itself, as ratios within one run. A target is missed when any one of its checks is, ' +
  "with no allowance for noise. A package's twin is hand-written code in its style, and a cell is one workload at one size. "

/** The targets. None for a run that has nothing to say about them. */
function targetsOf({ results, engine }: Run): Target[] {
  const all = results.userData ? [] : evaluateTargets(results, engine)
  return all.some((target) => worstOf(target)) ? all : []
}

const countOf = (all: { status: TargetStatus }[], status: TargetStatus) =>
  all.filter((each) => each.status === status).length

/** Such as `2 missed, 14 met, 1 not fully measured`. */
function tally(all: Target[]): string {
  const unmeasured = countOf(all, 'not measured')
  return `${countOf(all, 'missed')} missed, ${countOf(all, 'met')} met${unmeasured > 0 ? `, ${unmeasured} not fully measured` : ''}`
}

function judged(results: Results): { run: Run; all: Target[] }[] {
  return runsOf(results)
    .map((run) => ({ run, all: targetsOf(run) }))
    .filter(({ all }) => all.length > 0)
}

/** One sentence for the first screen. */
export function targetSummary(results: Results): Block[] {
  const tallies = judged(results).map(({ run, all }) => `${tally(all)} on ${run.label}`)
  return tallies.length > 0 ? [paragraph({ link: TITLE, section: TITLE }, `: ${tallies.join('; ')}.`)] : []
}

/** Every target that was missed on any engine. */
export function missedTargets(results: Results): Section {
  const engines = judged(results)
  if (engines.length === 0) return { title: TITLE, blocks: [] }
  const missed = engines.flatMap(({ all }) => all.filter(({ status }) => status === 'missed'))
  const rows = groupBy(missed, ({ id }) => id).map(([target]) => [
    nameCell(target),
    ...engines.map(({ all }) => outcomeCell(all.find(({ id }) => id === target.id))),
  ])
  return {
    title: TITLE,
    blocks: [
      paragraph(
        ABOUT,
        'The tables list ',
        { link: 'every target', page: 'tables', section: FULL_TITLE },
        ', met or missed.',
      ),
      ...figures('Every missed target, with its worst check', ['Target', ...engines.map(({ run }) => run.label)], rows),
    ],
  }
}

export function everyTarget(results: Results): Section {
  const blocks = perEngine(results, (run) => {
    const all = targetsOf(run)
    const misses = all.flatMap(({ work, checks }) =>
      checks
        .filter(({ status }) => status === 'missed')
        .map((check) => row(capitalised(work), check.label, outcome(check), needed(check))),
    )
    return [
      ...figures(
        capitalised(tally(all)),
        ['Target', 'Worst check'],
        all.map((each) => [nameCell(each), outcomeCell(each)]),
      ),
      ...figures('Every missed check', ['Target', 'Check', 'Measured', 'Needed'], misses),
    ]
  })
  return { title: FULL_TITLE, blocks: blocks.length > 0 ? [paragraph(ABOUT), ...blocks] : [] }
}

const nameCell = ({ work, goal }: Target): TableCell => ({ text: capitalised(work), detail: goal })

function outcomeCell(target: Target | undefined): TableCell {
  const worst = target && worstOf(target)
  if (!worst) return target ? { text: 'not measured' } : ABSENT
  const { status, checks } = target
  const detail = `${worst.label}: ${outcome(worst)} (needs ${needed(worst)})`
  if (status === 'missed')
    return { text: `✗ missed ${countOf(checks, status)} of ${checks.length}`, detail, tone: 'bad' }
  return status === 'met' ? { text: '✓ met', detail, tone: 'good' } : { text: 'met as far as measured', detail }
}

/** Of the checks that were measured, a missed one before any other, and then the one with the least room. */
function worstOf({ checks }: Target): TargetCheck | undefined {
  const missed = checks.filter(({ status }) => status === 'missed')
  return least(
    missed.length > 0 ? missed : checks.filter(({ status }) => status === 'met'),
    ({ value, bound, comparison }) => {
      if (value === undefined) return 0
      return comparison === 'at most' ? bound / Math.max(value, Number.MIN_VALUE) : value / bound
    },
  )
}

const needed = ({ comparison, bound }: TargetCheck): string => `${comparison} ${figure(bound)}`

const outcome = (check: TargetCheck): string =>
  phrases(measuredText(check), check.note, check.openIn && 'within noise of the bound') || '–'
