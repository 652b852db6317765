// What sets the styles apart besides speed. Every figure is taken from one program, written in each contender's form.
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import type { Entrant } from '../contenders/index.ts'
import type { StyleFigures } from '../results/index.ts'
import { bundleForBrowsers } from '../runner/bundle.ts'
import type { Step } from '../runner/progress.ts'
import { example, LEFT_OUT, madeUp, type Problem } from '../workloads/reader/problem.ts'
import { importingFrom, readerCode, runnable } from '../workloads/reader/runnable.ts'
import { asTypeScript, listing } from '../workloads/reader/source.ts'
import type * as programs from '../workloads/reader/styles.program.ts'
import { operationNames, programsIn, USUAL, type Entry } from '../workloads/workload.ts'
import type { Bench } from './memory.ts'

const entry = programsIn<typeof programs>('reader/styles')

const BESIDE_THE_PACKAGES = ['switch', 'methods', 'accept', 'ts-pattern', 'typed-function']

export const hasStyle = ({ id, role }: Entrant): boolean =>
  role === 'strategy' || role === 'compiled' || BESIDE_THE_PACKAGES.includes(id)

const sourceOf = (problem: Problem, entrant: Entrant) => listing(problem, entrant, 'calls')

/** In how many separate places `after` has lines that `before` lacks. */
export function placesAdded(before: string, after: string): number {
  const kept = before.split('\n')
  let places = 0
  let wasKept = true
  for (const line of after.split('\n')) {
    const isKept = line === kept[0]
    if (isKept) kept.shift()
    else if (wasKept) places++
    wasKept = isKept
  }
  if (kept.length > 0) throw new Error(`A line was changed, and not added: ${kept[0]}`)
  return places
}

/** For a program of four kinds and three operations. The lines that use them are no part of the count. */
export function placesToEdit(entrant: Entrant): Pick<StyleFigures, 'placesForKind' | 'placesForOperation'> {
  const declared = (kinds: number, operations: number) => {
    const source = asTypeScript(sourceOf(madeUp('nodes', operationNames(operations), kinds), entrant))
    return source.slice(0, source.indexOf('const members'))
  }
  return {
    placesForKind: placesAdded(declared(4, 3), declared(5, 3)),
    placesForOperation: placesAdded(declared(4, 3), declared(4, 4)),
  }
}

async function size(entrant: Entrant): Promise<Partial<StyleFigures>> {
  const contents = await bundleForBrowsers(runnable(sourceOf(example('nodes'), entrant), entrant))
  return { minifiedBytes: contents.length, gzippedBytes: gzipSync(contents, { level: 9 }).length }
}

function behaviour(entrant: Entrant): Entry {
  const problem = madeUp('nodes', operationNames(1))
  const kinds = problem.kinds.map((kind) => ({ ...kind, result: (a: string) => `${kind.result(a, 0)} + probe.run()` }))
  const { label, declarations } = readerCode({ ...problem, kinds }, entrant, 'calls')
  return entry(
    'behaviour',
    { ...USUAL, kinds: kinds.length },
    {
      label,
      declarations: `${declarations}\nconst probe = { run: () => 0 }`,
      expression: '{ reader, probe, url: import.meta.url }',
    },
  )
}

function typing(entrant: Entrant, { workspace }: Bench): Entry {
  const library = entrant.module ? fileURLToPath(entrant.module) : ''
  const write = (name: string, problem: Problem) =>
    workspace.write(
      `${name}-${entrant.id.replace(/\W/g, '-')}.mts`,
      `${importingFrom(library, asTypeScript(sourceOf(problem, entrant)), entrant)}export declare const console: { log(total: number): void }\n`,
    )
  const whole = write('whole', madeUp('nodes', operationNames(), 30))
  const gapped = write('gapped', { ...example('nodes'), missing: LEFT_OUT })
  return entry('typing', { whole, gapped }, { label: entrant.label, declarations: '', expression: '' })
}

/** The engine is Node or Bun. A figure that cannot be measured is left out, and a note says why. */
export function styleSteps(entrants: readonly Entrant[], bench: Bench): Step[] {
  const { engine, workspace, results } = bench
  async function work(name: string, { source, input }: Entry): Promise<Partial<StyleFigures>> {
    const job = workspace.prepare(name.replace(/\W/g, '-'), source, input)
    const flags = engine.name === 'Node' ? ['--expose-gc'] : []
    const reply = await workspace.work<Partial<StyleFigures>>(engine.path, job, flags)
    if (reply.error !== undefined) throw new Error(reply.error)
    return reply.value
  }
  return entrants.map((entrant) => ({
    label: `style of ${entrant.id}`,
    cost: 2,
    async run() {
      const figures = { contender: entrant.id, ...placesToEdit(entrant) }
      const measures = {
        size: () => size(entrant),
        behaviour: () => work(`behaviour ${entrant.id}`, behaviour(entrant)),
        types: () => work(`types ${entrant.id}`, typing(entrant, bench)),
      }
      for (const [name, measure] of Object.entries(measures)) {
        try {
          Object.assign(figures, await measure())
        } catch (error) {
          workspace.signal.throwIfAborted()
          results.notes.push(`The ${name} of ${entrant.id} could not be measured: ${(error as Error).message}.`)
        }
      }
      ;(results.styles ??= []).push(figures)
    },
  }))
}
