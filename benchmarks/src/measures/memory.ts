import type { Entrant } from '../contenders/index.ts'
import { subjectOf } from '../contenders/subject.ts'
import type { Results } from '../results/index.ts'
import type { RunnableEngine } from '../runner/engines/host.ts'
import type { Step } from '../runner/progress.ts'
import type { Workspace } from '../runner/workspace.ts'
import type * as programs from '../workloads/footprint/memory.program.ts'
import { sumModel } from '../workloads/synthetic/model.ts'
import { programsIn, USUAL, type Entry, type QuantityDefinition } from '../workloads/workload.ts'

const entry = programsIn<typeof programs>('footprint/memory')

/** Where a figure is measured, and where it goes. The engine is Node or Bun, since a page cannot count its heap. */
export interface Bench {
  engine: RunnableEngine
  workspace: Workspace
  results: Results
}

const rounded = (value: number, digits: number) => Number(value.toFixed(digits))

function step<Value>(what: string, { source, input }: Entry, bench: Bench, record: (value: Value) => void): Step {
  const { engine, workspace, results } = bench
  return {
    label: `${what} on ${engine.id}`,
    cost: 1,
    async run() {
      const job = workspace.prepare(`${what} ${engine.id}`.replace(/\W/g, '-'), source, input)
      const reply = await workspace.work<Value>(engine.path, job, engine.name === 'Node' ? ['--expose-gc'] : [])
      if (reply.error === undefined) record(reply.value)
      else results.notes.push(`The ${what} could not be measured on ${engine.id}: ${reply.error}.`)
    },
  }
}

export function memorySteps(entrants: readonly Entrant[], bench: Bench): Step[] {
  return entrants.map((entrant) => {
    const program = entry('memory', USUAL, subjectOf(entrant, sumModel(USUAL)))
    return step<programs.Bytes>(`memory of ${entrant.id}`, program, bench, (bytes) =>
      bench.results.memory.push({
        engine: bench.engine.id,
        contender: entrant.id,
        kinds: USUAL.kinds,
        members: USUAL.members,
        valueBytes: rounded(bytes.valueBytes, 1),
        collectionBytes: rounded(bytes.collectionBytes, 1),
      }),
    )
  })
}

export function quantitySteps(quantity: QuantityDefinition, entrants: readonly Entrant[], bench: Bench): Step[] {
  const { id, title, unit } = quantity
  return entrants.map((entrant) =>
    step<number>(`${id} of ${entrant.id}`, quantity.entry(entrant), bench, (value) =>
      bench.results.quantities.push({
        id,
        title,
        unit,
        engine: bench.engine.id,
        contender: entrant.id,
        value: rounded(value, 3),
      }),
    ),
  )
}
