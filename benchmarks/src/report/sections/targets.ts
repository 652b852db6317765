import { evaluateTargets, measuredText } from '../../results/index.ts'
import type { Results, Target, TargetCheck, TargetStatus } from '../../results/index.ts'
import type { Run } from '../comparison.ts'
import { paragraph, row, type Block, type Section, type TableCell } from '../document.ts'
import { capitalised, figure } from '../wording.ts'
import { perEngine } from './per-engine.ts'

export const TARGETS = 'Targets'

const STATUSES: TargetStatus[] = ['missed', 'met', 'not measured']
const STATUS_CELLS: Record<TargetStatus, TableCell> = {
  missed: { text: { strong: '✗ missed' }, tone: 'bad' },
  met: { text: '✓ met', tone: 'good' },
  'not measured': { text: 'not measured' },
}

/** The targets. None for a run that has nothing to say about them. */
export function targetsOf({ results, engine }: Run): Target[] {
  const all = results.userData ? [] : evaluateTargets(results, engine)
  if (all.every(({ checks }) => checks.every(({ status }) => status === 'not measured'))) return []
  return all
}

/** Such as `2 missed, 14 met, 1 not fully measured`. */
export function tally(all: Target[]): string {
  return STATUSES.map((status) => ({ status, count: all.filter((target) => target.status === status).length }))
    .filter(({ status, count }) => count > 0 || status !== 'not measured')
    .map(({ status, count }) => `${count} ${status === 'not measured' ? 'not fully measured' : status}`)
    .join(', ')
}

export function targets(results: Results): Section {
  const blocks = perEngine(results, targetBlocks)
  const about = paragraph(
    'The project sets these for itself, as ratios within one run on Node 20, for 100,000 shuffled members unless ' +
      'stated. A target is missed when any one of its checks is. Medians decide, with no allowance for noise.',
  )
  return { title: TARGETS, blocks: blocks.length > 0 ? [about, ...blocks] : [] }
}

function targetBlocks(run: Run): Block[] {
  const all = targetsOf(run)
  if (all.length === 0) return []
  const rows = all.map(({ work, goal, status, checks }): TableCell[] => {
    const [worst] = checks.filter((check) => check.status !== 'not measured').sort((a, b) => slack(a) - slack(b))
    const scores = STATUSES.flatMap((each) => {
      const count = checks.filter((check) => check.status === each).length
      return count > 0 ? [`${count} ${each}`] : []
    })
    const partly = status === 'not measured' && worst !== undefined
    return [
      { text: capitalised(work), detail: goal },
      { ...STATUS_CELLS[status], ...(partly && { text: 'partly measured' }), detail: worst ? scores.join(', ') : '' },
      worst ? { text: outcome(worst), detail: worst.label } : { text: '–' },
    ]
  })
  const blocks: Block[] = [
    { type: 'table', caption: capitalised(tally(all)), head: ['Target', 'Status', 'Worst check'], rows },
  ]
  const misses = all.flatMap(({ work, checks }) =>
    checks
      .filter(({ status }) => status === 'missed')
      .map((check) =>
        row(capitalised(work), check.label, outcome(check), `${check.comparison} ${figure(check.bound)}`),
      ),
  )
  if (misses.length === 0) return blocks
  const table: Block = {
    type: 'table',
    caption: 'Missed checks',
    head: ['Target', 'Check', 'Measured', 'Needed'],
    rows: misses,
  }
  return [...blocks, { type: 'folded', summary: `Every missed check (${misses.length})`, blocks: [table] }]
}

/** Below 1 for a miss, and the smaller the worse. */
function slack({ value, bound, comparison, status, note }: TargetCheck): number {
  if (status === 'missed' && note !== undefined) return 0
  if (value === undefined) return Infinity
  return comparison === 'at most' ? bound / Math.max(value, Number.MIN_VALUE) : value / bound
}

const outcome = (check: TargetCheck): string => check.note ?? measuredText(check) ?? '–'
