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
import { runStages, sideBySide, type Output } from './progress.ts'
import type { Workspace } from './workspace.ts'

/** How long each process is timed once it is warm. */
const WATCH_MS: Record<Mode, number> = { quick: 40, default: 160, check: 300, full: 300 }

/** Everything that decides what a run does. */
export interface Plan {
  mode: Mode
  /** How many processes measure each case. */
  rounds: number
  /** After the first round, a cell that would end later than this is not run again. */
  budgetSeconds?: number
  entrants: readonly Entrant[]
  engines: readonly { engine: RunnableEngine; cells: readonly PlannedCell[] }[]
  extras: Selection['extras']
  /** Leaves out the long churn that shows whether memory stays flat. */
  skipsChurn?: boolean
  /** The strategies to hold to the conformance suite first. */
  conformance: readonly string[]
  notes: readonly string[]
  only?: string[]
  userData?: UserData
}

export async function run(plan: Plan, workspace: Workspace, progress: Output): Promise<Results> {
  const start = performance.now()
  const engines = plan.engines.map(({ engine }) => engine)
  const named = (ids: readonly string[]) => plan.entrants.filter(({ id }) => ids.includes(id))
  const cells = plan.engines.flatMap((each) => each.cells)
  const used = [...cells.flatMap((cell) => cell.contenders), ...Object.values(plan.extras).flat(), ...plan.conformance]
  const results: Results = {
    formatVersion: FORMAT_VERSION,
    statistic: 'fastest-window',
    createdAt: new Date().toISOString(),
    commit: await currentCommit(workspace),
    mode: plan.mode,
    only: plan.only,
    seconds: 0,
    machine: describeMachine(),
    engines: engines.map(({ id, name, version }) => ({ id, name, version })),
    contenders: named(used).map(describe),
    workloads: [...new Set(cells.map((cell) => cell.workload))].map(({ program: _program, ...workload }) => workload),
    conformance: [],
    cells: [],
    memory: [],
    quantities: [],
    bundles: [],
    typeChecks: [],
    userData: plan.userData,
    notes: [...plan.notes],
  }

  const times = plan.engines.map((each) =>
    planTimes(each.cells, plan.entrants, each.engine, WATCH_MS[plan.mode], workspace),
  )
  const once = [
    ...sideBySide(conformanceSteps(named(plan.conformance), engines[0]!, workspace, results)),
    ...sideBySide(
      engines.flatMap((engine) => memorySteps(named(plan.extras.memory), !plan.skipsChurn, engine, workspace, results)),
    ),
    ...bundleSteps(named(plan.extras.size), results),
    // The compiler is slow and varies little, so it gets a third of the processes.
    ...typeCheckSteps(named(plan.extras.types), Math.ceil(plan.rounds / 3), workspace, results),
  ]
  // Each round visits every case once, and every other round backwards, so that a drifting machine favours nobody.
  const round = times.flatMap(({ stepsByCell }) => stepsByCell)
  const backwards = round.map((steps) => steps.toReversed()).reverse()
  const later = Array.from({ length: plan.rounds - 1 }, (_, index) => (index % 2 === 0 ? backwards : round))
  const stages = [[...once, ...round.flat()], ...later.flat()]
  if ((await runStages(stages, progress, plan.budgetSeconds)) < stages.length) {
    results.notes.push(
      `To end in time, some cells got fewer than ${plan.rounds} rounds. --rounds ${plan.rounds} runs them all.`,
    )
  }
  // Steps that ran side by side ended in any order.
  const place = (id: string) => plan.entrants.findIndex((entrant) => entrant.id === id)
  results.conformance.sort((a, b) => place(a.strategy) - place(b.strategy))
  results.memory.sort((a, b) => place(a.contender) - place(b.contender))
  for (const { collect } of times) collect(results)
  results.seconds = Math.round((performance.now() - start) / 1000)
  return results
}
