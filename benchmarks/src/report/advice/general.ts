import { counted } from '../../input/printable.ts'
import { timeOf, type Cell, type Contender, type Estimate } from '../../results/index.ts'
import { meanOf, meanTime, rank, usualCells, type Run } from '../comparison.ts'
import { marginOf, needsConversion, noAdvice, packageOf, pickOf, type Advice } from './advice.ts'

interface Situation {
  name: string
  workloads: string[]
  /** Whether the packages run without generated code. */
  portable?: boolean
  /** Whether the packages pay for converting plain data first. The switch takes the data as it is. */
  converts?: boolean
}

const SITUATIONS: Situation[] = [
  { name: 'You call operations on one value at a time', workloads: ['call'] },
  { name: 'You loop over many values, in order', workloads: ['pass'] },
  { name: 'You loop over many values, in any order', workloads: ['grouped'] },
  { name: 'You dispatch on two arguments', workloads: ['pair-call'] },
  { name: 'You get plain data and look at it once', workloads: ['call'], converts: true },
  { name: 'You analyse syntax trees (real ESTree)', workloads: ['estree-pass', 'estree-recursive'] },
  { name: 'Your handlers do heavy work (real map geometry)', workloads: ['geometry'] },
  { name: 'You cannot generate code (browsers, a strict CSP)', workloads: ['call', 'pass', 'grouped'], portable: true },
]

/** Which package suits each of a few plain situations, and which is the best bet across them. */
export function generalAdvice(run: Run): Advice {
  const judged = SITUATIONS.flatMap((situation) => {
    const idOf = ({ id }: Contender) => (situation.portable ? `${id}/portable` : id)
    // Short runs measure the portable path in only some cells.
    const cells = situation.workloads
      .flatMap((workload) => usualCells(run, workload))
      .filter((cell) => run.ranked.every((contender) => timeOf(cell, idOf(contender))))
    const timeFor = (contender: Contender) =>
      situation.converts
        ? meanOf(cells.map((cell) => withConversion(run, cell, contender.id)))
        : meanTime(cells, idOf(contender))
    const standing = rank(run, timeFor)
    return standing ? [{ situation: situation.name, timeFor, standing, baseline: meanTime(cells, 'switch') }] : []
  })
  const overall = rank(run, (contender) => meanOf(judged.map(({ timeFor }) => timeFor(contender))))
  if (!overall) return noAdvice(run)

  const { contender } = overall.fastest
  const baseline = meanOf(judged.map((each) => each.baseline))
  return {
    headline: `If in doubt, install ${overall.leaders.length > 1 ? pickOf(overall) : packageOf(contender)}.`,
    basis:
      `${marginOf(run, overall, baseline, 'a hand-written switch')} ` +
      `That is the geometric mean of the ${counted(judged.length, 'situation')} below.`,
    answers: judged.map(({ situation, standing, baseline }) => ({
      situation,
      pick: pickOf(standing),
      reason: marginOf(run, standing, baseline, 'a switch'),
    })),
    install: contender,
  }
}

function withConversion(run: Run, cell: Cell, id: string): Estimate | undefined {
  const conversions = usualCells(run, 'from')
  const call = timeOf(cell, id)
  if (!needsConversion(id)) return conversions.length > 0 ? call : undefined
  const from = timeOf(conversions.find(({ kinds }) => kinds === cell.kinds) ?? conversions[0], id)
  return call && from && { value: call.value + from.value, low: call.low + from.low, high: call.high + from.high }
}
