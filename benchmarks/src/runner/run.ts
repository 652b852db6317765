import { describe, type Entrant } from '../contenders/index.ts'
import { bundleSteps } from '../measures/bundle-size.ts'
import { conformanceSteps } from '../measures/conformance.ts'
import { memorySteps } from '../measures/memory.ts'
import { planTimes } from '../measures/times.ts'
import { typeCheckSteps } from '../measures/type-check.ts'
import { FORMAT_VERSION, type Mode, type Results, type UserData } from '../results/index.ts'
import type { PlannedCell } from '../workloads/workload.ts'
import { currentCommit, describeMachine, type RunnableEngine } from './environment.ts'
import type { Selection } from './filter.ts'
import { runSteps } from './progress.ts'
import type { Workspace } from './workspace.ts'

/** Everything that decides what a run does. */
export interface Plan {
  mode: Mode
  /** How many processes measure each case. */
  rounds: number
  entrants: readonly Entrant[]
  engines: readonly { engine: RunnableEngine; cells: readonly PlannedCell[] }[]
  extras: Selection['extras']
  /** The strategies to hold to the conformance suite first. */
  conformance: readonly string[]
  notes: readonly string[]
  only?: string[]
  userData?: UserData
}

export async function run(
  plan: Plan,
  workspace: Workspace,
  progress: Parameters<typeof runSteps>[1],
): Promise<Results> {
  const start = performance.now()
  const engines = plan.engines.map(({ engine }) => engine)
  const named = (ids: readonly string[]) => plan.entrants.filter(({ id }) => ids.includes(id))
  const cells = plan.engines.flatMap((each) => each.cells)
  const used = [...cells.flatMap((cell) => cell.contenders), ...Object.values(plan.extras).flat(), ...plan.conformance]
  const results: Results = {
    formatVersion: FORMAT_VERSION,
    createdAt: new Date().toISOString(),
    commit: await currentCommit(workspace),
    mode: plan.mode,
    only: plan.only,
    seconds: 0,
    machine: describeMachine(),
    engines: engines.map(({ path: _, ...engine }) => engine),
    contenders: named(used).map(describe),
    workloads: [...new Set(cells.map((cell) => cell.workload))].map(({ program: _, ...workload }) => workload),
    conformance: [],
    cells: [],
    memory: [],
    bundles: [],
    typeChecks: [],
    userData: plan.userData,
    notes: [...plan.notes],
  }

  const times = plan.engines.map((each) => planTimes(each.cells, plan.entrants, each.engine, plan.rounds, workspace))
  await runSteps(
    [
      ...conformanceSteps(named(plan.conformance), engines[0]!, workspace, results),
      ...times.flatMap(({ steps }) => steps),
      ...engines.flatMap((engine) => memorySteps(named(plan.extras.memory), engine, workspace, results)),
      ...bundleSteps(named(plan.extras.size), results),
      ...typeCheckSteps(named(plan.extras.types), plan.mode === 'full' ? plan.rounds : 1, workspace, results),
    ],
    progress,
  )
  for (const { collect } of times) collect(results)
  results.seconds = Math.round((performance.now() - start) / 1000)
  return results
}
