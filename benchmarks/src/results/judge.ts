// What a target is, and the means to judge one on one engine's results.
import type { Bundle, Cell, Engine, Results } from './format.ts'
import { compareIn, failuresOf, findCells, samplesOf, type CellFilter } from './query.ts'
import { compareRounds, type Estimate } from './statistics.ts'

export type TargetStatus = 'met' | 'missed' | 'not measured'

/** One comparison that a target needs. */
export interface TargetCheck {
  /** Who and where, such as `visitor, call, 16 kinds`. */
  label: string
  /** Undefined when this run did not measure it. */
  value: number | undefined
  comparison: 'at most' | 'at least' | 'above'
  bound: number
  /** What the value counts, such as `× its twin's time`. */
  unit: string
  status: TargetStatus
  note?: string
  /** Set when the value's interval reaches across the bound: the cells in which more rounds would narrow it. */
  openIn?: Cell[]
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

/** A figure worked out from times, and the cells that they are from. */
export interface Measured extends Estimate {
  cells: Cell[]
}

export function target(id: string, work: string, goal: string, checks: TargetCheck[]): Target {
  const has = (status: TargetStatus) => checks.some((each) => each.status === status)
  return { id, work, goal, status: has('missed') ? 'missed' : has('not measured') ? 'not measured' : 'met', checks }
}

/** A check's value with its unit. Near the bound it gets more digits, so that a narrow miss does not round to it. */
export function measuredText({ value, bound, unit }: TargetCheck): string | undefined {
  if (value === undefined) return undefined
  const narrow = Math.abs(value / bound - 1) < 0.01
  const digits = value.toLocaleString('en-US', { maximumSignificantDigits: narrow ? 5 : value < 1000 ? 3 : 7 })
  return unit.startsWith('×') ? digits + unit : `${digits} ${unit}`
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
    const ratio = compareIn(cell, contender, other)
    return cell && ratio && { ...ratio, cells: [cell] }
  }

  /** The same across two cells. */
  ratioAcross(own: [Cell | undefined, string], other: [Cell | undefined, string]): Measured | undefined {
    const [above, below] = [samplesOf(...own), samplesOf(...other)]
    return above && below && { ...compareRounds(above, below), cells: [own[0]!, other[0]!] }
  }

  /** Holds a contender's figure to a bound. A contender that failed anywhere misses. */
  check(where: string, contender: string, figure: Measured | number | undefined, limit: Bound): TargetCheck {
    const value = typeof figure === 'object' ? figure.value : figure
    const base = { label: `${contender}, ${where}`, value, ...limit }
    if (this.hasFailed(contender)) return { ...base, status: 'missed', note: this.#failures.get(contender) }
    if (value === undefined) return { ...base, status: 'not measured' }
    const { comparison, bound } = limit
    const met = comparison === 'at most' ? value <= bound : comparison === 'at least' ? value >= bound : value > bound
    const isOpen = typeof figure === 'object' && figure.low < bound && bound < figure.high
    return { ...base, status: met ? 'met' : 'missed', ...(isOpen && { openIn: figure.cells }) }
  }

  /** The contender is at least `bound` times as fast as the other. */
  asFast(where: string, cell: Cell | undefined, contender: string, other: string, bound: number): TargetCheck {
    return this.check(where, contender, this.ratio(cell, other, contender), atLeast(bound, '× as fast'))
  }

  /** The contender takes at most `bound` times the other's time. */
  within(where: string, cell: Cell | undefined, contender: string, other: string, bound: number): TargetCheck {
    return this.check(where, contender, this.ratio(cell, contender, other), atMost(bound, `× the time of ${other}`))
  }
}
