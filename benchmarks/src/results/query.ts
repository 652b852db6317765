import type { Cell, Contender, Results } from './format.ts'
import { compareRounds, estimate, type Comparison, type Estimate } from './statistics.ts'

export type CellFilter = Partial<Omit<Cell, 'measurements'>>

/** The cells that have every property given. */
export function findCells(results: Results, filter: CellFilter): Cell[] {
  const wanted = Object.entries(filter) as [keyof CellFilter, unknown][]
  return results.cells.filter((cell) => wanted.every(([key, value]) => value === undefined || cell[key] === value))
}

/** A contender's nanoseconds per unit in a cell, round by round. Undefined when it did not run there, or failed. */
export function samplesOf(cell: Cell | undefined, contender: string | undefined): number[] | undefined {
  const found = cell?.measurements.find((measurement) => measurement.contender === contender)
  return found && found.failure === undefined && found.samples.length > 0 ? found.samples : undefined
}

/** A contender's typical nanoseconds per unit in a cell. Undefined when it did not run there, or failed. */
export function timeOf(cell: Cell | undefined, contender: string): Estimate | undefined {
  const samples = samplesOf(cell, contender)
  return samples && estimate(samples)
}

/** One contender's time in a cell as a multiple of another's. Undefined unless both ran there. */
export function compareIn(cell: Cell | undefined, contender: string, other: string): Comparison | undefined {
  const [own, theirs] = [samplesOf(cell, contender), samplesOf(cell, other)]
  return own && theirs && compareRounds(own, theirs)
}

/** Why each failed contender failed. A strategy fails as a whole, whichever of its paths was at fault. */
export function failuresOf(results: Results): Map<string, string> {
  const failures = new Map<string, string>()
  const mark = (id: string, reason: string) => {
    const strategy = results.contenders.find((contender) => contender.id === id)?.strategy
    const siblings = results.contenders.filter((other) => strategy !== undefined && other.strategy === strategy)
    for (const each of [id, ...siblings.map((sibling) => sibling.id)]) {
      if (!failures.has(each)) failures.set(each, reason)
    }
  }
  for (const { strategy, passed } of results.conformance) if (!passed) mark(strategy, 'failed conformance')
  for (const cell of results.cells) {
    for (const { contender, failure } of cell.measurements) {
      if (failure !== undefined) mark(contender, `${contender} failed in ${cell.workload}: ${failure}`)
    }
  }
  return failures
}

/** The strategies that may be ranked: those that passed conformance and every checksum. */
export function rankedStrategies(results: Results): Contender[] {
  const failures = failuresOf(results)
  return results.contenders.filter(({ id, role }) => role === 'strategy' && !failures.has(id))
}
