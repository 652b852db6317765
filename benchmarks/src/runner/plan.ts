import type { Entrant } from '../contenders/index.ts'
import { STRATEGIES, TWINS } from '../contenders/names.ts'
import type { Mode, UserData } from '../results/index.ts'
import { SUITES, tiersUpTo } from '../workloads/matrix.ts'
import type { BundleDefinition, PlannedCell, QuantityDefinition, Tier } from '../workloads/workload.ts'
import type { RunnableEngine } from './engines/host.ts'

/** The measures that are not a time per pass, each with its contenders. */
export interface Extras {
  memory: readonly string[]
  /** Adds the long churn that shows whether memory stays flat. */
  churns: boolean
  quantities: readonly QuantityDefinition[]
  bundles: readonly BundleDefinition[]
  types: readonly string[]
}

export const NO_EXTRAS: Extras = { memory: [], churns: false, quantities: [], bundles: [], types: [] }

export function extrasOf(tier: Tier): Extras {
  const tiers = tiersUpTo(tier)
  return {
    memory: [...STRATEGIES, ...TWINS],
    churns: tiers.includes('check'),
    quantities: SUITES.flatMap((suite) => suite.quantities ?? []).filter((each) => tiers.includes(each.tier)),
    bundles: SUITES.flatMap((suite) => suite.bundles ?? []),
    types: tiers.includes('check') ? [...STRATEGIES, 'switch', 'ts-pattern'] : [],
  }
}

/** Rounds beyond those that every cell gets, for as long as there is time. */
export interface FurtherRounds {
  /** None is begun that would end later than this after the start of the run. */
  budgetSeconds: number
  /** Whether advice rests on a contender's time in a cell. Any other is timed again only while a target is open. */
  advises(cell: PlannedCell, contender: string): boolean
}

/** Everything that decides what a run does. */
export interface Plan {
  mode: Mode
  /** How many rounds every cell gets. */
  rounds: number
  further?: FurtherRounds
  entrants: readonly Entrant[]
  engines: readonly { engine: RunnableEngine; cells: readonly PlannedCell[] }[]
  extras: Extras
  /** The strategies to hold to the conformance suite first. */
  conformance: readonly string[]
  notes: readonly string[]
  command?: string
  passes?: number
  only?: string[]
  userData?: UserData
}
