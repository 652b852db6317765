import {
  findCells,
  geometricMean,
  isTie,
  noiseOf,
  rankedStrategies,
  timeOf,
  type Cell,
  type Contender,
  type Estimate,
  type Results,
} from '../results/index.ts'

/** One engine's part of the results. Times from two engines are never compared. */
export interface Run {
  results: Results
  engine: string
  noise: number
  ranked: Contender[]
}

/** How one time stands to another. */
export type Verdict = 'faster' | 'tie' | 'slower'

export interface Entry {
  contender: Contender
  time: Estimate
}

/** Some contenders in order of speed. */
export interface Standing {
  fastest: Entry
  /** The fastest, and all that tie with it. */
  leaders: Entry[]
  others: Entry[]
}

export function runsOf(results: Results): Run[] {
  const ranked = rankedStrategies(results)
  return results.engines.map(({ id }) => ({ results, engine: id, noise: noiseOf(results, id), ranked }))
}

export function cellsOf({ results, engine }: Run, workload: string): Cell[] {
  return findCells(results, { engine, workload })
}

/** A workload's cells at its usual size and order: those in which only the number of kinds varies. */
export function usualCells(run: Run, workload: string): Cell[] {
  const all = cellsOf(run, workload)
  const shuffled = all.filter(({ order }) => order === 'shuffled')
  const cells = shuffled.length > 0 ? shuffled : all
  const distance = ({ members }: Cell) => Math.abs(Math.log(Math.max(1, members) / 100_000))
  const nearest = new Map<number, Cell>()
  for (const cell of cells.toSorted((left, right) => distance(right) - distance(left))) nearest.set(cell.kinds, cell)
  return [...nearest.values()].sort((left, right) => left.kinds - right.kinds)
}

/** The geometric mean of estimates. Undefined if any is missing, since a mean over fewer would not compare. */
export function meanOf(estimates: (Estimate | undefined)[]): Estimate | undefined {
  const known = estimates.filter((estimate) => estimate !== undefined)
  if (known.length === 0 || known.length < estimates.length) return undefined
  const mean = (key: keyof Estimate) => geometricMean(known.map((estimate) => estimate[key]))
  return { value: mean('value'), low: mean('low'), high: mean('high') }
}

export function meanTime(cells: Cell[], contender: string | undefined): Estimate | undefined {
  return contender === undefined ? undefined : meanOf(cells.map((cell) => timeOf(cell, contender)))
}

export function verdictOf(run: Run, time: Estimate, reference: Estimate): Verdict {
  return isTie(time, reference, run.noise) ? 'tie' : time.value < reference.value ? 'faster' : 'slower'
}

/** Ranks the strategies that may be ranked and that have a time. Undefined when there are none. */
export function rank(run: Run, timeFor: (contender: Contender) => Estimate | undefined): Standing | undefined {
  const entries = run.ranked
    .flatMap((contender) => {
      const time = timeFor(contender)
      return time ? [{ contender, time }] : []
    })
    .sort((left, right) => left.time.value - right.time.value)
  const [fastest] = entries
  if (!fastest) return undefined
  const leaders = entries.filter(({ time }) => isTie(time, fastest.time, run.noise))
  return { fastest, leaders, others: entries.filter((entry) => !leaders.includes(entry)) }
}

export function labelOf(results: Results, contender: string): string {
  return results.contenders.find(({ id }) => id === contender)?.label ?? contender
}
