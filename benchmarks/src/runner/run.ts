import { describe } from '../contenders/index.ts'
import { bundleSteps } from '../measures/bundle-size.ts'
import { conformanceSteps } from '../measures/conformance.ts'
import { memorySteps, quantitySteps } from '../measures/memory.ts'
import { styleSteps } from '../measures/styles.ts'
import { typeCheckSteps } from '../measures/type-check.ts'
import { FORMAT_VERSION, type Results } from '../results/index.ts'
import { stopBundler } from './bundle.ts'
import { currentCommit, describeMachine } from './environment.ts'
import type { Plan } from './plan.ts'
import { Progress, sideBySide, type Output, type Step } from './progress.ts'
import { Rounds, runFurther } from './rounds.ts'
import type { Workspace } from './workspace.ts'

/** The results of a run that has measured nothing yet. */
async function emptyResults(plan: Plan, workspace: Workspace): Promise<Results> {
  const { memory, quantities, bundles, types, styles = [] } = plan.extras
  const cells = plan.engines.flatMap((each) => each.cells)
  const used = [...cells, ...quantities, ...bundles].flatMap((each) => each.contenders)
  used.push(
    ...memory,
    ...types,
    ...styles,
    ...plan.conformance,
    ...(plan.conformed ?? []).map(({ strategy }) => strategy),
  )
  return {
    formatVersion: FORMAT_VERSION,
    statistic: 'mean',
    passes: plan.passes,
    createdAt: new Date().toISOString(),
    commit: await currentCommit(workspace),
    command: plan.command,
    mode: plan.mode,
    only: plan.only,
    seconds: 0,
    machine: describeMachine(),
    engines: plan.engines.map(({ engine: { path: _path, ...engine } }) => engine),
    contenders: plan.entrants.filter(({ id }) => used.includes(id)).map(describe),
    workloads: [...new Set(cells.map((cell) => cell.workload))].map(
      ({ program: _program, needs: _needs, ...workload }) => workload,
    ),
    conformance: [...(plan.conformed ?? [])],
    cells: [],
    memory: [],
    quantities: [],
    bundles: [],
    typeChecks: [],
    userData: plan.userData,
    notes: [...plan.notes],
  }
}

/** Conformance, and every measure that is not a time per pass. */
function untimedSteps(plan: Plan, workspace: Workspace, results: Results): Step[] {
  const { extras } = plan
  const named = (ids: readonly string[]) => plan.entrants.filter(({ id }) => ids.includes(id))
  const engines = plan.engines.map(({ engine }) => engine).filter(({ browser }) => !browser)
  const heaps = engines.flatMap((engine) => {
    const bench = { engine, workspace, results }
    return [
      ...memorySteps(named(extras.memory), bench),
      ...extras.quantities.flatMap((quantity) => quantitySteps(quantity, named(quantity.contenders), bench)),
    ]
  })
  return [
    ...sideBySide(conformanceSteps(named(plan.conformance), engines[0]?.path ?? process.execPath, workspace, results)),
    ...sideBySide(heaps),
    ...extras.bundles.flatMap((bundle) => bundleSteps(bundle, named(bundle.contenders), results)),
    ...engines.slice(0, 1).flatMap((engine) => styleSteps(named(extras.styles ?? []), { engine, workspace, results })),
    // The compiler is slow and varies little, so it gets a third of the processes.
    ...typeCheckSteps(named(extras.types), Math.ceil(plan.rounds / 3), workspace, results),
  ]
}

export async function run(plan: Plan, workspace: Workspace, output: Output): Promise<Results> {
  const { further } = plan
  const results = await emptyResults(plan, workspace)
  const untimed = untimedSteps(plan, workspace, results)
  const engines = plan.engines.map((each) => new Rounds(each, plan, workspace))
  const expected = [...untimed, ...engines.flatMap((rounds) => rounds.steps(plan.rounds))]
  const progress = new Progress(output, expected, further?.budgetSeconds)
  try {
    for (const step of untimed) await progress.run(step)
    for (const rounds of engines) {
      for (const step of rounds.steps(plan.rounds)) await progress.run(step)
      await rounds.close()
    }
    if (further) await runFurther(engines, further, results, progress)
  } finally {
    progress.end()
    for (const rounds of engines) await rounds.close()
    await stopBundler()
  }
  // Steps that ran side by side ended in any order.
  const place = (id: string) => plan.entrants.findIndex((entrant) => entrant.id === id)
  results.conformance.sort((a, b) => place(a.strategy) - place(b.strategy))
  results.memory.sort((a, b) => place(a.contender) - place(b.contender))
  results.quantities.sort((a, b) => a.id.localeCompare(b.id) || place(a.contender) - place(b.contender))
  return { ...results, cells: engines.flatMap((rounds) => rounds.cells), seconds: Math.round(progress.seconds) }
}
