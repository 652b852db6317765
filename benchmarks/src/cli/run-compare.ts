import { accessSync, constants, existsSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { allEntrants, PEERS, STRATEGIES, TWINS } from '../contenders/index.ts'
import { describeInput, InputError, readTagged, type TaggedInput } from '../input/index.ts'
import { explainFileError } from '../input/input-error.ts'
import { evaluateTargets, failuresOf, type Mode, type Results } from '../results/index.ts'
import { identifyEngines } from '../runner/environment.ts'
import { select } from '../runner/filter.ts'
import { run, type Plan } from '../runner/run.ts'
import type { Workspace } from '../runner/workspace.ts'
import { corpusCredit } from '../workloads/estree/survey.ts'
import { ATLAS_CREDIT } from '../workloads/geometry/scene.ts'
import { matrix, mergeCells } from '../workloads/matrix.ts'
import { planFile } from '../workloads/user/file.ts'
import { planModule } from '../workloads/user/module.ts'
import { DEFAULT_OUT, type CompareOptions } from './compare.ts'
import { withWorkspace } from './interruption.ts'
import { conformanceLines, failureLines, measurementLines, targetLines } from './summary.ts'
import { locateModule } from './user-module.ts'

/** Leaves time to install and build within five minutes. */
const DEFAULT_RUN_SECONDS = 200

const NO_EXTRAS = { memory: [], size: [], types: [] }
const ALL_EXTRAS = {
  memory: [...STRATEGIES, ...TWINS],
  size: [...STRATEGIES, 'switch', ...PEERS],
  types: [...STRATEGIES, 'switch', 'ts-pattern'],
}

function refuseConflicts(file: string | undefined, options: CompareOptions): void {
  if (file === undefined && options.tag !== undefined)
    throw new InputError('--tag names a field in a file, so it needs a file.')
  const other = (['workload', 'check', 'only'] as const).find((name) => options[name] !== undefined)
  if (file !== undefined && other) throw new InputError(`a file cannot be used with --${other}.`)
}

/** Finds out now, and not after minutes of measuring, that the report cannot be written. */
function checkWritable(directory: string): void {
  let existing = resolve(directory)
  while (!existsSync(existing)) existing = dirname(existing)
  if (!statSync(existing).isDirectory()) throw new InputError(`cannot write to ${directory}: ${existing} is a file.`)
  try {
    accessSync(existing, constants.W_OK)
  } catch (error) {
    throw explainFileError(error, `write to ${directory}`)
  }
}

async function makePlan(input: TaggedInput | undefined, options: CompareOptions, workspace: Workspace): Promise<Plan> {
  const mode: Mode = options.full ? 'full' : options.quick ? 'quick' : options.check ? 'check' : 'default'
  const entrants = allEntrants()
  const engines = await identifyEngines(options.engine ?? [process.execPath], workspace)
  const common = { mode, entrants, rounds: options.rounds ?? (options.quick ? 1 : 3), conformance: STRATEGIES }

  const own = input
    ? planFile(input, workspace)
    : options.workload === undefined
      ? undefined
      : await planModule(await locateModule(options.workload, workspace), options.workload, engines[0]!.path, workspace)
  if (own) {
    const { cells, ...described } = own
    return { ...common, ...described, extras: NO_EXTRAS, engines: engines.map((engine) => ({ engine, cells })) }
  }

  const notes = [corpusCredit(), ATLAS_CREDIT]
  if (options.only) {
    const { cells, extras } = select(options.only, entrants, ALL_EXTRAS)
    const conformance = options.out === undefined ? [] : STRATEGIES
    return {
      ...common,
      notes,
      extras,
      conformance,
      only: options.only,
      engines: engines.map((engine) => ({ engine, cells })),
    }
  }
  const cellsFor = (index: number) => {
    if (mode === 'full') return matrix(index === 0 ? 'full' : 'further')
    return options.check ? mergeCells([...matrix(mode), ...matrix('check')]) : matrix(mode)
  }
  const isBrief = mode === 'quick' && !options.check
  const extras = isBrief ? { ...ALL_EXTRAS, types: [] } : ALL_EXTRAS
  const isPlain = mode === 'default' && options.rounds === undefined
  const budgetSeconds = isPlain ? DEFAULT_RUN_SECONDS * engines.length : undefined
  return {
    ...common,
    notes,
    extras,
    budgetSeconds,
    skipsChurn: isBrief,
    engines: engines.map((engine, index) => ({ engine, cells: cellsFor(index) })),
  }
}

/** 1 when a contender gave a wrong result, or when `check` is set and a target was missed. */
export function exitStatus(results: Results, check = false): number {
  const missed = check && evaluateTargets(results).some(({ status }) => status === 'missed')
  return failuresOf(results).size > 0 || missed ? 1 : 0
}

function print(lines: readonly string[]): void {
  if (lines.length > 0) console.log(`${lines.join('\n')}\n`)
}

/** Runs `polykind compare` and returns its exit status. */
export async function compare(file: string | undefined, options: CompareOptions): Promise<number> {
  refuseConflicts(file, options)
  const out = options.out ?? (options.only ? undefined : DEFAULT_OUT)
  if (out !== undefined) checkWritable(out)
  const input = file === undefined ? undefined : await readTagged(file, { tag: options.tag })
  const described = input ? describeInput(input) : []
  print(described)

  return withWorkspace(async (workspace, signal) => {
    const results = await run(await makePlan(input, options, workspace), workspace, process.stderr)
    signal.throwIfAborted()
    print(results.conformance.flatMap(conformanceLines))
    if (results.only || results.userData) print(measurementLines(results))
    print(failureLines(results))
    if (options.check) print(targetLines(results))
    if (out !== undefined) {
      const { recommend, writeReport } = await import('../report/index.ts')
      const paths = await writeReport(results, out)
      print(results.notes.filter((note) => !described.includes(note)))
      print([recommend(results)])
      console.log(`Report: ${paths.html}\n        ${paths.markdown}\nData:   ${paths.json}`)
    }
    return exitStatus(results, options.check)
  }, options.keep)
}
