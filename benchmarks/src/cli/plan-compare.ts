import { STRATEGIES, type Entrant } from '../contenders/index.ts'
import type { TaggedInput } from '../input/index.ts'
import { LEAST_ROUNDS, type Mode } from '../results/index.ts'
import type { RunnableEngine } from '../runner/engines/host.ts'
import { identifyEngines } from '../runner/engines/identify.ts'
import { select } from '../runner/filter.ts'
import { extrasOf, NO_EXTRAS, withOutsiders, type FurtherRounds, type Plan } from '../runner/plan.ts'
import type { Workspace } from '../runner/workspace.ts'
import { besideMain, keyOf, matrix, SUITES } from '../workloads/matrix.ts'
import type { UserPlan } from '../workloads/user/cells.ts'
import { planFile } from '../workloads/user/file.ts'
import { planModule } from '../workloads/user/module.ts'
import type { PlannedCell, Tier } from '../workloads/workload.ts'
import type { CompareOptions } from './compare-options.ts'
import { locateModule } from './user-module.ts'

/** The default run leaves time to install and build within five minutes. */
const SECONDS_PER_ENGINE = { own: 60, default: 190, check: 360, full: 960 }
/** A full run measures less on the engines after its main one. */
const SECONDS_BESIDE_MAIN = 390

/** Advice rests on every cell of a default run, and on all of a user's. */
function furtherRounds(
  kind: keyof typeof SECONDS_PER_ENGINE,
  engines: number,
  entrants: readonly Entrant[],
): FurtherRounds {
  const budgetSeconds =
    SECONDS_PER_ENGINE[kind] + (engines - 1) * (kind === 'full' ? SECONDS_BESIDE_MAIN : SECONDS_PER_ENGINE[kind])
  if (kind === 'own') return { budgetSeconds, advises: () => true }
  const advising = new Map(matrix('default').map((cell) => [keyOf(cell), withOutsiders(cell, entrants).contenders]))
  return { budgetSeconds, advises: (cell, contender) => advising.get(keyOf(cell))?.includes(contender) ?? false }
}

function creditsFor(cells: readonly PlannedCell[]): string[] {
  const measured = SUITES.filter(({ workloads }) => cells.some(({ workload }) => workloads.includes(workload)))
  return [...new Set(measured.flatMap((suite) => suite.credit?.() ?? []))]
}

async function planOwn(
  input: TaggedInput | undefined,
  given: string | undefined,
  [strategy]: readonly Entrant[],
  engine: RunnableEngine | undefined,
  workspace: Workspace,
): Promise<UserPlan | undefined> {
  if (input) return planFile(input)
  if (given === undefined) return undefined
  const module = await locateModule(given, workspace)
  return planModule({ module, given }, strategy!, engine?.path ?? process.execPath, workspace)
}

/** Turns the command line into a plan. */
export async function planCompare(
  input: TaggedInput | undefined,
  options: CompareOptions,
  entrants: readonly Entrant[],
  workspace: Workspace,
): Promise<Plan> {
  const mode: Mode = options.full ? 'full' : options.quick ? 'quick' : options.check ? 'check' : 'default'
  const engines = await identifyEngines(options.engine ?? [process.execPath], workspace)
  // A filtered run is too short to be worth the wait.
  for (const engine of options.only ? [] : engines.filter(({ browser }) => browser)) {
    await (await import('../runner/engines/browser.ts')).tryBrowser(engine)
  }
  const main = engines.find(({ browser }) => !browser)
  const joined = (cells: readonly PlannedCell[]) => cells.map((cell) => withOutsiders(cell, entrants))
  const onEach = (cells: readonly PlannedCell[]) => engines.map((engine) => ({ engine, cells }))
  const further = (kind: keyof typeof SECONDS_PER_ENGINE | 'quick') =>
    kind === 'quick' || options.quick || options.rounds ? undefined : furtherRounds(kind, engines.length, entrants)
  const common = {
    mode,
    entrants,
    rounds: options.rounds ?? (options.quick ? 1 : LEAST_ROUNDS),
    conformance: STRATEGIES,
    passes: options.passes,
  }

  const own = await planOwn(input, options.workload, entrants, main, workspace)
  if (own) {
    const { cells, ...described } = own
    return { ...common, ...described, further: further('own'), extras: NO_EXTRAS, engines: onEach(joined(cells)) }
  }
  if (options.only) {
    const { cells, extras, withdrawn } = select(options.only, entrants)
    for (const term of withdrawn) console.error(`polykind: "${term}" is no longer measured.`)
    const conformance = options.out === undefined ? [] : STRATEGIES
    return { ...common, notes: creditsFor(cells), extras, conformance, only: options.only, engines: onEach(cells) }
  }
  const tier: Tier = options.full ? 'full' : options.check ? 'check' : mode
  const cellsOn = (engine: RunnableEngine) =>
    joined(options.full && engine !== (main ?? engines[0]) ? besideMain(engine.browser === true) : matrix(tier))
  const planned = engines.map((engine) => ({ engine, cells: cellsOn(engine) }))
  // One round shows which targets are close, and those get more.
  const rounds = mode === 'check' ? (options.rounds ?? 1) : common.rounds
  const notes = creditsFor(planned.flatMap(({ cells }) => cells))
  return { ...common, notes, extras: extrasOf(tier, entrants), rounds, further: further(mode), engines: planned }
}
