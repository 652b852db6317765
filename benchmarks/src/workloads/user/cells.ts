import type { Entrant } from '../../contenders/entrant.ts'
import { LIVE, RIVALS, STRATEGIES } from '../../contenders/names.ts'
import type { Way } from '../../contenders/subject.ts'
import type { UserData } from '../../results/format.ts'
import type { Entry, PlannedCell, WorkloadDefinition } from '../workload.ts'
import type { Stage } from './user.program.ts'

/** What to measure on a user's data, and what to say about it. */
export interface UserPlan {
  cells: PlannedCell[]
  userData: UserData
  notes: string[]
}

/** What differs between a user's file and a user's module. */
export interface UserSource {
  kinds: number
  members: number
  /** The contenders that can run it. */
  allows(contender: string): boolean
  entry(entrant: Entrant, way: Way, stage: Stage): Entry
  expected?: () => number
  generatesCode?: boolean
}

/** Below this many members a processor learns the order by heart. */
const LEAST_UNLEARNT = 10_000

export function smallInputNote(members: number): string[] {
  if (members >= LEAST_UNLEARNT) return []
  return [
    `With only ${members} members the processor learns their order, which flatters a switch and hides the gain of grouping.`,
  ]
}

interface UserWorkload extends Pick<WorkloadDefinition, 'id' | 'title' | 'description'> {
  way: Way
  stage: Stage
  /** Who is measured beside the four packages. */
  beside: string[]
}

const LOOPING = [...RIVALS, 'switch/again']
const GROUPING = [LIVE, 'per-kind']

const WORKLOADS: UserWorkload[] = [
  {
    id: 'user-call',
    title: 'Your data, one call',
    description: 'Called from your own loop over an array.',
    way: 'loop',
    stage: 'pass',
    beside: LOOPING,
  },
  {
    id: 'user-pass',
    title: 'Your data, ordered pass',
    description: 'A pass over a collection, in your order.',
    way: 'ordered',
    stage: 'pass',
    beside: LOOPING,
  },
  {
    id: 'user-grouped',
    title: 'Your data, grouped pass',
    description: 'A pass over a grouped view, kind by kind.',
    way: 'grouped',
    stage: 'pass',
    beside: [...LOOPING, ...GROUPING],
  },
  {
    id: 'user-from',
    title: 'Converting your data',
    description: 'Turning your objects into values, once.',
    way: 'loop',
    stage: 'convert',
    beside: ['int-switch'],
  },
  {
    id: 'user-build',
    title: 'Converting and collecting',
    description: 'Converting your objects and putting them in a collection, once.',
    way: 'ordered',
    stage: 'collect',
    beside: [],
  },
  {
    id: 'user-first-grouping',
    title: 'Converting, collecting and grouping',
    description: 'Converting, collecting, and the first grouped pass with whatever it compiles.',
    way: 'grouped',
    stage: 'first-pass',
    beside: GROUPING,
  },
]

export function userCells(source: UserSource): PlannedCell[] {
  const { kinds, members, expected, generatesCode } = source
  return WORKLOADS.map(({ way, stage, beside, ...text }) => {
    const contenders = [...STRATEGIES, ...beside.filter((id) => source.allows(id))]
    const workload: WorkloadDefinition = {
      ...text,
      group: 'user',
      unit: 'member',
      baseline: contenders.find((id) => id === 'switch'),
      program: (_, entrant) => ({
        ...source.entry(entrant, entrant.holds ? way : 'loop', stage),
        units: members,
        timing: stage === 'pass' ? 'steady' : 'once',
        expected,
        generatesCode,
      }),
    }
    return { workload, kinds, members, order: 'natural', contenders }
  })
}
