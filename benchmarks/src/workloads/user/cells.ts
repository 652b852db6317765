import type { Entrant } from '../../contenders/index.ts'
import type { UserData } from '../../results/index.ts'
import { wayFor, type Way } from '../sums.ts'
import type { PlannedCell, Program, WorkloadDefinition } from '../workload.ts'

/** What to measure on a user's data, and what to say about it. */
export interface UserPlan {
  cells: PlannedCell[]
  userData: UserData
  notes: string[]
}

/** What differs between a user's file and a user's module. */
export interface UserSource {
  /** Source that declares `objects`, `convert(object)`, `gather(values)`, `run(held)` and `checksum(result)`. */
  declare(entrant: Entrant, way: Way): string
  /** More properties of the trial, for passes that are timed warm. */
  others?: string
  expected?: () => number
}

/** Below this many members a processor learns the order by heart. */
const LEAST_UNLEARNT = 10_000

export function smallInputNote(members: number): string[] {
  if (members >= LEAST_UNLEARNT) return []
  return [
    `With only ${members} members the processor learns their order, which flatters a switch and hides the gain of grouping.`,
  ]
}

type Stage = Pick<WorkloadDefinition, 'id' | 'title' | 'description'> & { way: Way }

const PASSES: Stage[] = [
  {
    id: 'user-call',
    way: 'loop',
    title: 'Your data, one call',
    description: 'Called from your own loop over an array.',
  },
  {
    id: 'user-pass',
    way: 'ordered',
    title: 'Your data, ordered pass',
    description: 'A pass over a collection, in your order.',
  },
  {
    id: 'user-grouped',
    way: 'grouped',
    title: 'Your data, grouped pass',
    description: 'A pass over a grouped view, kind by kind.',
  },
]

/** Each is timed once in a fresh process, as a program pays it, and each includes the one before. */
const COSTS: (Stage & { timed: string; result: string })[] = [
  {
    id: 'user-from',
    way: 'loop',
    title: 'Converting your data',
    description: 'Turning your objects into values, once.',
    timed: 'objects.map(convert)',
    result: 'run(gather(made))',
  },
  {
    id: 'user-build',
    way: 'ordered',
    title: 'Converting and collecting',
    description: 'Converting your objects and putting them in a collection, once.',
    timed: 'gather(objects.map(convert))',
    result: 'run(made)',
  },
  {
    id: 'user-first-grouping',
    way: 'grouped',
    title: 'Converting, collecting and grouping',
    description: 'Converting, collecting, and the first grouped pass with whatever it compiles.',
    timed: 'run(gather(objects.map(convert)))',
    result: 'made',
  },
]

export function userCells(
  source: UserSource,
  kinds: number,
  members: number,
  contenders: readonly string[],
): PlannedCell[] {
  const { expected, others = '' } = source
  const baseline = contenders.includes('switch') ? 'switch' : undefined
  const shared = { group: 'user', unit: 'member' } as const
  const setting = { kinds, members, order: 'natural' } as const
  const program = (entrant: Entrant, way: Way, timing: Program['timing'], rest: string): Program => ({
    source: `${source.declare(entrant, wayFor(entrant, way))}\n${rest}\n`,
    units: members,
    timing,
    expected,
  })

  const warm = `const values = objects.map(convert)
const all = gather(values)
export default { pass: () => run(all), checksum, ${others} }`
  const passes = PASSES.map(({ way, ...text }): PlannedCell => {
    const workload: WorkloadDefinition = {
      ...text,
      ...shared,
      baseline,
      program: (_, entrant) => program(entrant, way, 'steady', warm),
    }
    return { workload, ...setting, contenders }
  })
  const costs = COSTS.map(({ way, timed, result, ...text }): PlannedCell => {
    const cold = `export default { pass: () => ${timed}, checksum: (made) => checksum(${result}) }`
    const workload: WorkloadDefinition = {
      ...text,
      ...shared,
      program: (_, entrant) => program(entrant, way, 'once', cold),
    }
    return { workload, ...setting, contenders: contenders.filter((id) => !id.startsWith('switch')) }
  })
  return [...passes, ...costs]
}
