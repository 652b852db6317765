import type { Entrant } from '../contenders/index.ts'
import { STRATEGIES, TWINS } from '../contenders/names.ts'
import { hasStyle } from '../measures/styles.ts'
import type { Conformance, Mode, UserData } from '../results/index.ts'
import { SUITES, tiersUpTo } from '../workloads/matrix.ts'
import type { BundleDefinition, PlannedCell, QuantityDefinition, Tier } from '../workloads/workload.ts'
import type { RunnableEngine } from './engines/host.ts'

/** The measures that are not a time per pass, each with its contenders. */
export interface Extras {
  memory: readonly string[]
  quantities: readonly QuantityDefinition[]
  bundles: readonly BundleDefinition[]
  types: readonly string[]
  styles?: readonly string[]
}

export const NO_EXTRAS: Extras = { memory: [], quantities: [], bundles: [], types: [] }

/** Wherever all four packages are measured, so is each strategy that `--strategy` names. */
export function withOutsiders<Measured extends { contenders: readonly string[] }>(
  measured: Measured,
  entrants: readonly Entrant[],
): Measured {
  if (!STRATEGIES.every((id) => measured.contenders.includes(id))) return measured
  const strategies = entrants.filter(({ role }) => role === 'strategy').map(({ id }) => id)
  return { ...measured, contenders: [...new Set([...measured.contenders, ...strategies])] }
}

export function extrasOf(tier: Tier, entrants: readonly Entrant[] = []): Extras {
  const tiers = tiersUpTo(tier)
  return {
    memory: withOutsiders({ contenders: [...STRATEGIES, ...TWINS] }, entrants).contenders,
    quantities: SUITES.flatMap((suite) => suite.quantities ?? []).filter((each) => tiers.includes(each.tier)),
    bundles: SUITES.flatMap((suite) => suite.bundles ?? []).map((bundle) => withOutsiders(bundle, entrants)),
    types: tiers.includes('check') ? [...STRATEGIES, 'switch', 'ts-pattern'] : [],
    styles: entrants.filter(hasStyle).map(({ id }) => id),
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
  /** The verdicts on strategies that have been held to it already. */
  conformed?: readonly Conformance[]
  notes: readonly string[]
  command?: string
  passes?: number
  only?: string[]
  userData?: UserData
}
