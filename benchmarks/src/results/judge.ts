// What a target is, and the means to judge one on one engine's results.
import type { Cell, Engine, Results } from './format.ts'
import { compareIn, failuresOf, findCells, samplesOf, type CellFilter } from './query.ts'
import { LEAST_ROUNDS, type Estimate } from './statistics.ts'

export type TargetStatus = 'met' | 'missed' | 'not measured'

/** One contender in one cell. */
export type Timing = [cell: Cell, contender: string]

/** One comparison that a target needs. */
export interface TargetCheck {
  /** Who and where, such as `visitor, call, 16 kinds`. */
  label: string
  /** Undefined when this run did not measure it. */
  value: number | undefined
  comparison: 'at most'
  bound: number
  /** What the value counts, such as `× the time of switch`. */
  unit: string
  status: TargetStatus
  note?: string
  /** Set when the rounds so far do not settle it: what would have to be timed again. */
  openIn?: Timing[]
}

/** A target is missed when any check is, and met only when every check was measured and met. */
export interface Target {
  id: string
  work: string
  goal: string
  status: TargetStatus
  checks: TargetCheck[]
}

/** A figure worked out from times, and which they are. */
interface Measured extends Estimate {
  from: Timing[]
}

export function target(id: string, work: string, goal: string, checks: TargetCheck[]): Target {
  const has = (status: TargetStatus) => checks.some((each) => each.status === status)
  return { id, work, goal, status: has('missed') ? 'missed' : has('not measured') ? 'not measured' : 'met', checks }
}

/** A check's value with its unit. Near the bound it gets more digits, so that a narrow miss does not round to it. */
export function measuredText({ value, bound, unit }: TargetCheck): string | undefined {
  if (value === undefined) return undefined
  const gap = Math.abs(value / bound - 1)
  const usual = value >= 1000 ? 7 : unit.startsWith('×') && gap > 0.05 ? 2 : 3
  const digits = value.toLocaleString('en-US', { maximumSignificantDigits: Math.max(usual, gap < 0.005 ? 5 : 0) })
  return unit.startsWith('×') ? digits + unit : `${digits} ${unit}`
}

/** Whether the interval reaches across the bound, or a miss could be the doing of one slow process. */
function isOpen({ low, high, from }: Measured, bound: number, met: boolean): boolean {
  const rounds = Math.min(...from.map((timing) => samplesOf(...timing)?.length ?? 0))
  return (low < bound && bound < high) || (!met && rounds < LEAST_ROUNDS)
}

function ratioIn(cell: Cell, contender: string, other: string): Measured | undefined {
  const ratio = compareIn(cell, contender, other)
  return ratio && { ...ratio, from: [contender, other].map((id) => [cell, id]) }
}

const USUAL = { members: 100_000, order: 'shuffled', numbers: 'fractional' } as const

/** Looks figures up in one engine's results, and holds them to bounds. */
export class Judge {
  readonly results: Results
  readonly engine: Engine
  readonly #failures: Map<string, string>

  constructor(results: Results, engine: Engine) {
    this.results = results
    this.engine = engine
    this.#failures = failuresOf(results)
  }

  quantity(id: string, contender: string): number | undefined {
    const own = this.results.quantities.filter(({ engine }) => engine === this.engine.id)
    return own.find((each) => each.id === id && each.contender === contender)?.value
  }

  /** Holds a contender's figure to a bound. A contender that failed anywhere misses. */
  check(
    where: string,
    contender: string,
    figure: Measured | number | undefined,
    bound: number,
    unit: string,
  ): TargetCheck {
    const value = typeof figure === 'object' ? figure.value : figure
    const base = { label: `${contender}, ${where}`, value, comparison: 'at most', bound, unit } as const
    if (this.#failures.has(contender)) return { ...base, status: 'missed', note: this.#failures.get(contender) }
    if (value === undefined) return { ...base, status: 'not measured' }
    const met = value <= bound
    const openIn = typeof figure === 'object' && isOpen(figure, bound, met) && figure.from
    return { ...base, status: met ? 'met' : 'missed', ...(openIn && { openIn }) }
  }

  /**
   * Holds a contender to `bound` times another's time in some cells of a workload. A synthetic cell has 100,000 shuffled
   * members with fractional fields, unless its filter says otherwise.
   */
  within(workload: string, cells: CellFilter[] | 'real data', id: string, other: string, bound: number): TargetCheck[] {
    const filters: CellFilter[] = cells === 'real data' ? [{}] : cells.map((each) => ({ ...USUAL, ...each }))
    return filters.map((filter) => {
      const [cell] = findCells(this.results, { ...filter, workload, engine: this.engine.id })
      const where = filter.kinds === undefined ? workload : `${workload}, ${filter.kinds} kinds`
      return this.check(where, id, cell && ratioIn(cell, id, other), bound, `× the time of ${other}`)
    })
  }
}
