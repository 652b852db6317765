import { accessSync, constants, existsSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { releaseEntrants } from '../contenders/index.ts'
import { describeInput, InputError, readTagged } from '../input/index.ts'
import { explainFileError } from '../input/input-error.ts'
import { evaluateTargets, failuresOf, stringifyResults, type Engine, type Results } from '../results/index.ts'
import { run } from '../runner/run.ts'
import { allEntrants } from '../workloads/matrix.ts'
import { commandLine } from './command-line.ts'
import { DEFAULT_OUT, type CompareOptions } from './compare-options.ts'
import { withWorkspace } from './interruption.ts'
import { checkOutsiders } from './outside-strategies.ts'
import { planCompare } from './plan-compare.ts'
import { conformanceLines, failureLines, measurementLines, targetLines } from './summary.ts'

function refuseConflicts(file: string | undefined, options: CompareOptions): void {
  if (file === undefined && options.tag !== undefined)
    throw new InputError('--tag names a field in a file, so it needs a file.')
  if (file === undefined && options.objects !== undefined)
    throw new InputError('--objects chooses among the objects of a file, so it needs a file.')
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

/** Stores the results before anything reads them, so that no fault in `present` can lose a long run. */
export async function keepingResults(results: Results, out: string, present: () => Promise<void>): Promise<void> {
  const file = join(out, `results-${results.createdAt.replace(/\W/g, '')}.json`)
  try {
    mkdirSync(out, { recursive: true })
    writeFileSync(file, stringifyResults(results))
  } catch (error) {
    throw explainFileError(error, `write to ${out}`)
  }
  try {
    await present()
  } catch (error) {
    console.error(`The results are in ${file}. Draw the report from them with "polykind report".`)
    throw error
  }
  rmSync(file)
}

/** 1 when a contender gave a wrong result, or when `check` is set and a target was missed. */
export function exitStatus(results: Results, check = false): number {
  const isMissedOn = ({ id }: Engine) => evaluateTargets(results, id).some(({ status }) => status === 'missed')
  const missed = check && results.engines.some(isMissedOn)
  return failuresOf(results).size > 0 || missed ? 1 : 0
}

function print(lines: readonly string[]): void {
  if (lines.length > 0) console.log(`${lines.join('\n')}\n`)
}

function printSummary(results: Results, { check }: CompareOptions): void {
  print(results.conformance.flatMap(conformanceLines))
  if (results.only || results.userData) print(measurementLines(results))
  print(failureLines(results))
  if (check) for (const engine of results.engines) print(targetLines(results, engine.id))
}

/** Writes the report and prints its advice. `shown` are the notes that have been printed already. */
async function report(results: Results, out: string, shown: readonly string[]): Promise<void> {
  const { recommend, writeReport } = await import('../report/index.ts')
  const paths = await writeReport(results, out)
  print(results.notes.filter((note) => !shown.includes(note)))
  print([recommend(results)])
  console.log(`Report: ${paths.html}\n        ${paths.markdown}\nData:   ${paths.json}`)
}

/** Runs `polykind compare` and returns its exit status. */
export async function compare(file: string | undefined, options: CompareOptions): Promise<number> {
  refuseConflicts(file, options)
  const out = options.out ?? (options.only ? undefined : DEFAULT_OUT)
  if (out !== undefined) checkWritable(out)
  const input = file === undefined ? undefined : await readTagged(file, { tag: options.tag, objects: options.objects })
  const described = input ? describeInput(input) : []
  print(described)

  return withWorkspace(async (workspace) => {
    const entrants = [
      ...allEntrants(),
      ...(options.release === undefined ? [] : await releaseEntrants(options.release)),
    ]
    const outsiders = await checkOutsiders(options.strategy ?? [], entrants, workspace)
    const refused = outsiders.filter(({ conformance }) => !conformance.passed)
    for (const { given, conformance } of refused) {
      print(conformanceLines(conformance))
      console.error(`polykind: ${given} does not conform to the contract, so nothing was measured.`)
    }
    if (refused.length > 0) return 1

    const plan = await planCompare(input, options, [...entrants, ...outsiders.map(({ entrant }) => entrant)], workspace)
    const engines = plan.engines.map(({ engine }) => engine.id)
    const results = await run(
      {
        ...plan,
        conformed: outsiders.map(({ conformance }) => conformance),
        command: commandLine(process.argv.slice(2), engines),
      },
      workspace,
      process.stderr,
    )
    workspace.signal.throwIfAborted()
    if (out === undefined) {
      printSummary(results, options)
      print(results.notes.filter((note) => !plan.notes.includes(note)))
    } else {
      await keepingResults(results, out, async () => {
        printSummary(results, options)
        await report(results, out, described)
      })
    }
    return exitStatus(results, options.check)
  }, options.keep)
}
