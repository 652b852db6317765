// What a target is, and the means to judge one on one engine's results.
import type { Bundle, Cell, Engine, Results } from './format.ts'
import { failuresOf, findCells, samplesOf, type CellFilter } from './query.ts'
import { compareRounds, LEAST_ROUNDS, type Estimate } from './statistics.ts'

export type TargetStatus = 'met' | 'missed' | 'not measured'

/** One contender in one cell. */
export type Timing = [cell: Cell, contender: string]

/** One comparison that a target needs. */
export interface TargetCheck {
  /** Who and where, such as `visitor, call, 16 kinds`. */
  label: string
  /** Undefined when this run did not measure it. */
  value: number | undefined
  comparison: 'at most' | 'at least'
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

export type Bound = Pick<TargetCheck, 'comparison' | 'bound' | 'unit'>
export const atMost = (bound: number, unit: string): Bound => ({ comparison: 'at most', bound, unit })
export const atLeast = (bound: number, unit: string): Bound => ({ comparison: 'at least', bound, unit })

/** A figure worked out from times, and which they are. */
export interface Measured extends Estimate {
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

/** Looks figures up in one engine's results, and holds them to bounds. */
export class Judge {
  readonly results: Results
  readonly engine: Engine
  /** Whether this is the first engine that is no browser, where the cells of `checkOnNode` and memory are measured. */
  readonly isMain: boolean
  /** Whether this is the engine under which what depends on none, such as a size, is listed. */
  readonly isFirst: boolean
  readonly #failures: Map<string, string>

  constructor(results: Results, engine: Engine) {
    this.results = results
    this.engine = engine
    this.isMain = engine === results.engines.find(({ browser }) => !browser)
    this.isFirst = engine === results.engines[0]
    this.#failures = failuresOf(results)
  }

  /** A synthetic cell: by default of 16 kinds with two fractional fields, and 100,000 shuffled members. */
  cell(workload: string, where: CellFilter = {}): Cell | undefined {
    const usual = {
      kinds: 16,
      members: 100_000,
      order: 'shuffled',
      numbers: 'fractional',
      variant: '2-fields',
    } as const
    return findCells(this.results, { ...usual, ...where, engine: this.engine.id, workload })[0]
  }

  realCell(workload: string, where: CellFilter = {}): Cell | undefined {
    return findCells(this.results, { ...where, engine: this.engine.id, workload })[0]
  }

  quantity(id: string, contender: string): number | undefined {
    const own = this.results.quantities.filter(({ engine }) => engine === this.engine.id)
    return own.find((each) => each.id === id && each.contender === contender)?.value
  }

  bundle(program: string, contender: string): Bundle | undefined {
    return this.results.bundles.find((each) => each.program === program && each.contender === contender)
  }

  hasFailed(contender: string): boolean {
    return this.#failures.has(contender)
  }

  /** One contender's time as a multiple of another's, in the same cell. */
  ratio(cell: Cell | undefined, contender: string, other: string): Measured | undefined {
    return this.ratioAcross([cell, contender], [cell, other])
  }

  /** The same across two cells. */
  ratioAcross(own: [Cell | undefined, string], other: [Cell | undefined, string]): Measured | undefined {
    const [above, below] = [samplesOf(...own), samplesOf(...other)]
    return above && below && { ...compareRounds(above, below), from: [own, other] as Timing[] }
  }

  /** Holds a contender's figure to a bound. A contender that failed anywhere misses. */
  check(where: string, contender: string, figure: Measured | number | undefined, limit: Bound): TargetCheck {
    const value = typeof figure === 'object' ? figure.value : figure
    const base = { label: `${contender}, ${where}`, value, ...limit }
    if (this.hasFailed(contender)) return { ...base, status: 'missed', note: this.#failures.get(contender) }
    if (value === undefined) return { ...base, status: 'not measured' }
    const { comparison, bound } = limit
    const met = comparison === 'at most' ? value <= bound : value >= bound
    const openIn = typeof figure === 'object' && isOpen(figure, bound, met) && figure.from
    return { ...base, status: met ? 'met' : 'missed', ...(openIn && { openIn }) }
  }

  /** The contender is at least `bound` times as fast as the other. Like every ratio, it is given as a share of the other's time. */
  asFast(where: string, cell: Cell | undefined, contender: string, other: string, bound: number): TargetCheck {
    return this.within(where, cell, contender, other, 1 / bound)
  }

  /** The contender takes at most `bound` times the other's time. */
  within(where: string, cell: Cell | undefined, contender: string, other: string, bound: number): TargetCheck {
    return this.check(where, contender, this.ratio(cell, contender, other), atMost(bound, `× the time of ${other}`))
  }
}
