import { evaluateTargets, measuredText } from '../../results/index.ts'
import type { Results, Target, TargetCheck, TargetStatus } from '../../results/index.ts'
import { figures, paragraph, row, type Section, type TableCell } from '../document.ts'
import { least, type Run } from '../run.ts'
import { capitalised, figure, phrases } from '../wording.ts'
import { perEngine } from './per-engine.ts'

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
  return { title: 'Every target', blocks: blocks.length > 0 ? [paragraph(ABOUT), ...blocks] : [] }
}

const nameCell = ({ work, goal }: Target): TableCell => ({ text: capitalised(work), detail: goal })

function outcomeCell(target: Target): TableCell {
  const worst = worstOf(target)
  if (!worst) return { text: 'not measured' }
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
