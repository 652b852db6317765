import { counted } from '../../input/printable.ts'
import { passesToPayOff, timeOf } from '../../results/index.ts'
import { cellsOf, meanOf, meanTime, rank, verdictOf, type Run, type Standing } from '../comparison.ts'
import { listed } from '../wording.ts'
import { marginOf, needsConversion, noAdvice, packageOf, pickOf, type Advice } from './advice.ts'

/** One way to run an operation over the user's data, and the workload that measures getting ready for it. */
export interface Use {
  name: string
  workload: string
  entering: string
  /** Whether the entering workload ends with a first pass. */
  includesPass?: boolean
}

const CALLS: Use = { name: 'Calls from your own loop', workload: 'user-call', entering: 'user-from' }

export const USES: Use[] = [
  CALLS,
  { name: 'A pass in your order', workload: 'user-pass', entering: 'user-build' },
  {
    name: 'A grouped pass, in any order',
    workload: 'user-grouped',
    entering: 'user-first-grouping',
    includesPass: true,
  },
]

const cellFor = (run: Run, workload: string) => cellsOf(run, workload)[0]

/** Nanoseconds per member that a package costs before its first pass. */
export function enteringCost(run: Run, use: Use, id: string): number | undefined {
  if (use === CALLS && !needsConversion(id)) return 0
  const entering = timeOf(cellFor(run, use.entering), id)?.value
  const pass = use.includesPass ? timeOf(cellFor(run, use.workload), id)?.value : 0
  return entering === undefined || pass === undefined ? undefined : Math.max(0, entering - pass)
}

/** After how many passes converting has paid for itself. A gain inside the noise is no gain. */
export function payOff(run: Run, use: Use, id: string): number | 'never' | undefined {
  const cell = cellFor(run, use.workload)
  const [pass, baseline, entering] = [timeOf(cell, id), timeOf(cell, 'switch'), enteringCost(run, use, id)]
  if (!pass || !baseline || entering === undefined) return undefined
  if (verdictOf(run, pass, baseline) !== 'faster') return 'never'
  return passesToPayOff(entering, pass.value, baseline.value) ?? 'never'
}

/** Which package suits the user's own data, and when converting to it pays off. */
export function ownDataAdvice(run: Run): Advice {
  const baselineName = run.results.userData?.source === 'workload' ? 'your hand-written code' : 'a hand-written switch'
  const judged = USES.flatMap((use) => {
    const cells = cellsOf(run, use.workload)
    const standing = rank(run, ({ id }) => meanTime(cells, id))
    return standing ? [{ use, cells, standing, baseline: meanTime(cells, 'switch') }] : []
  })
  const overall = rank(run, ({ id }) => meanOf(judged.map(({ cells }) => meanTime(cells, id))))
  if (!overall) return noAdvice(run)

  const conversion = (id: string) => enteringCost(run, CALLS, id) ?? Number.MAX_VALUE
  const [cheapest = overall.fastest] = overall.leaders.toSorted(
    (left, right) => conversion(left.contender.id) - conversion(right.contender.id),
  )
  const tied = overall.leaders.length > 1
  const pick = tied ? pickOf(overall) : packageOf(cheapest.contender)
  const noGain = judged.every(
    ({ standing, baseline }) => baseline && verdictOf(run, standing.fastest.time, baseline) !== 'faster',
  )
  return {
    headline: noGain
      ? `No package is faster than ${baselineName} on this data. For what else they offer, install ${pick}.`
      : `For this data, install ${pick}.`,
    basis: [
      marginOf(run, overall, meanOf(judged.map(({ baseline }) => baseline)), baselineName),
      `That is the geometric mean of the ${counted(judged.length, 'use')} below.`,
      ...(tied ? [`Of these, ${cheapest.contender.id} costs least to convert to.`] : []),
    ].join(' '),
    answers: judged.map(({ use, standing, baseline }) => ({
      situation: use.name,
      pick: pickOf(standing),
      reason: [marginOf(run, standing, baseline, baselineName), ...describePayOff(run, use, standing)].join(' '),
    })),
    install: cheapest.contender,
  }
}

function describePayOff(run: Run, use: Use, { leaders }: Standing): string[] {
  const each = leaders.map(({ contender: { id } }) => ({ id, passes: payOff(run, use, id) }))
  const paying = each.flatMap(({ id, passes }) => (typeof passes === 'number' ? [{ id, passes }] : []))
  if (paying.length === 0) return each.some(({ passes }) => passes === 'never') ? ['Converting never pays off.'] : []
  const after = paying
    .sort((left, right) => left.passes - right.passes)
    .map(({ id, passes }) => `${counted(passes, 'pass', 'passes')}${leaders.length > 1 ? ` (${id})` : ''}`)
  return [`Converting pays off after ${listed(after, 'or')}.`]
}
