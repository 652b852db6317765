import type { Entrant } from '../contenders/entrant.ts'
import { isReleased, styledEntrants } from '../contenders/index.ts'
import { estree } from './estree/index.ts'
import { footprint } from './footprint/index.ts'
import { geometry } from './geometry/index.ts'
import { matching } from './matching/index.ts'
import { packed } from './packed/index.ts'
import { reader } from './reader/index.ts'
import { synthetic } from './synthetic/index.ts'
import { trees } from './trees/index.ts'
import { untagged } from './untagged/index.ts'
import { visitors } from './visitors/index.ts'
import { TIERS, type PlannedCell, type Setting, type Suite, type Tier } from './workload.ts'

/** In the order in which a report shows them. */
export const SUITES: readonly Suite[] = [
  reader,
  estree,
  geometry,
  trees,
  matching,
  synthetic,
  visitors,
  untagged,
  packed,
  footprint,
]
export const WORKLOADS = SUITES.flatMap((suite) => suite.workloads)

/** Every contender. `moduleOf` gives the URL of a strategy's code. */
export function allEntrants(moduleOf?: (name: string) => string): Entrant[] {
  return [...styledEntrants(moduleOf), ...SUITES.flatMap((suite) => suite.contenders?.() ?? [])]
}

/** What tells a workload's cells apart. */
export function settingOf({ kinds, members, order, numbers, variant }: Setting): Setting {
  return { kinds, members, order, ...(numbers && { numbers }), ...(variant && { variant }) }
}

export const keyOf = (cell: PlannedCell) => [cell.workload.id, ...Object.values(settingOf(cell))].join()

/** Joins entries for the same cell, and sorts the cells for the report. */
export function mergeCells(planned: readonly PlannedCell[]): PlannedCell[] {
  const merged = new Map<string, PlannedCell>()
  for (const cell of planned) {
    const earlier = merged.get(keyOf(cell))?.contenders ?? []
    merged.set(keyOf(cell), { ...cell, contenders: [...new Set([...earlier, ...cell.contenders])] })
  }
  const rank = (cell: PlannedCell) => WORKLOADS.indexOf(cell.workload)
  return [...merged.values()].sort((a, b) => rank(a) - rank(b) || a.members - b.members || a.kinds - b.kinds)
}

export const tiersUpTo = (last: Tier) => TIERS.slice(0, TIERS.indexOf(last) + 1)

const cellsOf = (tiers: readonly Tier[], suites: readonly Suite[]) =>
  mergeCells(suites.flatMap((suite) => tiers.flatMap((each) => suite.cells[each]?.() ?? [])))

/** The cells of a tier and of those before it. */
export const matrix = (tier: Tier, suites = SUITES) => cellsOf(tiersUpTo(tier), suites)

/**
 * What a full run measures on each engine after its main one: the advice over many members, and in a browser the
 * targets, without the release.
 */
export function besideMain(isBrowser: boolean): PlannedCell[] {
  const tiers: Tier[] = isBrowser ? ['quick', 'check'] : ['quick']
  return cellsOf(tiers, SUITES).map((cell) => ({
    ...cell,
    contenders: cell.contenders.filter((id) => !isReleased(id)),
  }))
}
