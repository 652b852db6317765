import { failuresOf, findCells, rankedStrategies, type Cell, type Contender, type Results } from '../results/index.ts'
import { engineLabel } from './wording.ts'

/** One engine's part of the results. Times from two engines are never compared. */
export interface Run {
  results: Results
  engine: string
  label: string
  /** The packages that passed conformance and every checksum. */
  ranked: Contender[]
  /** Why each contender that is not ranked failed. */
  failures: Map<string, string>
}

/** A run for each engine. The first is the one that the answer is given for. */
export function runsOf(results: Results): [Run, ...Run[]] {
  const shared = { results, ranked: rankedStrategies(results), failures: failuresOf(results) }
  const runs = results.engines.map((engine) => ({ ...shared, engine: engine.id, label: engineLabel(engine) }))
  // The format asks for at least one engine.
  return runs as [Run, ...Run[]]
}

export function cellsOf({ results, engine }: Run, workload: string): Cell[] {
  return findCells(results, { engine, workload })
}

/** A workload's cells of the usual sort, which differ only in kinds and members: shuffled, two fields, fractions. */
export function usualCells(run: Run, workload: string): Cell[] {
  const cells = cellsOf(run, workload).filter(
    ({ order, variant = '2-fields' }) => (order === 'shuffled' || order === 'natural') && variant === '2-fields',
  )
  // Version 1 measured only integers.
  const hasFractions = run.results.cells.some(({ numbers }) => numbers === 'fractional')
  return cells.filter(({ numbers }) => !hasFractions || numbers !== 'integer')
}

/** The cells whose number of kinds, or of members, is nearest to the one wanted. */
export function nearest(cells: Cell[], aspect: 'kinds' | 'members', wanted: number): Cell[] {
  const best = least(cells, (cell) => Math.abs(Math.log((cell[aspect] + 1) / (wanted + 1))))
  return cells.filter((cell) => cell[aspect] === best?.[aspect])
}

/** The first of the items with the lowest score. */
export function least<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  return items.toSorted((left, right) => score(left) - score(right))[0]
}

/** The items that share a key, in the order in which each key first came. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  const groups = new Map<unknown, [Item, ...Item[]]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return [...groups.values()]
}

export function labelOf(results: Results, contender: string): string {
  return results.contenders.find(({ id }) => id === contender)?.label ?? contender
}

/** The package that a contender belongs to: `visitor` for `visitor/packed`. */
export const packageOf = ({ strategy, id }: Contender): string => strategy ?? id
