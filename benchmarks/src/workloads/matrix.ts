import { OPEN, PEERS, PORTABLE, STRATEGIES, TWINS } from '../contenders/index.ts'
import type { Mode, Order } from '../results/index.ts'
import { surveyCorpus } from './estree/survey.ts'
import { estreeGrouped, estreePass, estreeRecursive, estreeWalk } from './estree/workloads.ts'
import { loadScene } from './geometry/scene.ts'
import { geometry, geometryFamily } from './geometry/workload.ts'
import { call, grouped, openFamily, pass } from './synthetic/calls.ts'
import { add, churn, get, remove } from './synthetic/editing.ts'
import { build, from, make } from './synthetic/making.ts'
import { groupedPairs, pairCall, pairPass } from './synthetic/pairs.ts'
import { define, firstCall, firstGrouping } from './synthetic/starting.ts'
import { stateMachine } from './synthetic/state-machine.ts'
import type { PlannedCell, WorkloadDefinition } from './workload.ts'

/** In the order in which a report shows them. */
export const WORKLOADS = [
  ...[estreePass, estreeGrouped, estreeRecursive, estreeWalk, geometry],
  ...[call, pass, grouped, pairCall, pairPass, groupedPairs, stateMachine, make, build, churn, openFamily],
  ...[from, define, firstCall, firstGrouping, add, get, remove],
]

export const USUAL_MEMBERS = 100_000
const PAIR_MEMBERS = 1000
const MILLION = 1_000_000
const KINDS = [4, 16, 64]
const PAIR_KINDS = [4, 8, 16]

const FOUR = [...STRATEGIES, 'switch']
const WITH_TWINS = [...STRATEGIES, ...TWINS]

interface Variation {
  kinds?: readonly number[]
  members?: readonly number[]
  orders?: readonly Order[]
}

function cells(workloads: WorkloadDefinition[], contenders: string[], variation: Variation = {}): PlannedCell[] {
  return workloads.flatMap((workload) => {
    const usual = workload.unit === 'pair' ? PAIR_MEMBERS : USUAL_MEMBERS
    const { kinds = [16], members = [usual], orders = ['shuffled' as const] } = variation
    return kinds.flatMap((kindCount) =>
      members.flatMap((memberCount) =>
        orders.map((order) => ({ workload, contenders, kinds: kindCount, members: memberCount, order })),
      ),
    )
  })
}

function realCells(workloads: WorkloadDefinition[], contenders: string[]): PlannedCell[] {
  return workloads.map((workload) => {
    const cell = { workload, contenders, order: 'natural' as const }
    if (workload === geometry) return { ...cell, kinds: geometryFamily.kinds.length, members: loadScene().length }
    const { family, flat, nodeCount } = surveyCorpus()
    const isFlat = workload === estreePass || workload === estreeGrouped
    return { ...cell, kinds: family.kinds.length, members: isFlat ? flat.length : nodeCount }
  })
}

const core = () => [
  ...realCells([estreePass, estreeGrouped, estreeRecursive, geometry], FOUR),
  ...cells([call], [...WITH_TWINS, 'switch/again']),
  ...cells([pass], FOUR),
  ...cells([grouped], [...FOUR, 'limit']),
  ...cells([pairCall], [...FOUR, 'switch/again'], { kinds: [4] }),
]

const quick = () => [
  ...core(),
  ...cells([stateMachine, make], FOUR, { kinds: [4] }),
  ...cells([churn], FOUR, { members: [10_000] }),
]

const standard = () => [
  ...core(),
  ...realCells([estreeWalk], ['visitor', 'estree-walker']),
  ...cells([call], [...FOUR, ...PEERS]),
  ...cells([call, grouped], [...FOUR, 'switch/again'], { kinds: KINDS }),

  ...cells([grouped], [...FOUR, ...PORTABLE]),
  ...cells([grouped], FOUR, { members: [1000] }),
  ...cells([groupedPairs], FOUR, { kinds: [4] }),
  ...cells([stateMachine, make, build, churn, firstGrouping], FOUR),
  ...cells([from, define], STRATEGIES),
]

/** Every cell that a target reads. */
const check = () => [
  ...realCells([estreeWalk], ['visitor', 'estree-walker']),
  ...cells([call, pass], [...WITH_TWINS, ...PEERS, 'switch/again'], { kinds: KINDS }),
  ...cells([grouped], [...FOUR, 'limit'], { kinds: KINDS }),
  ...cells([grouped], [...FOUR, ...PORTABLE]),
  ...cells([grouped], [...FOUR, 'limit'], { members: [MILLION] }),
  ...cells([pairCall], [...WITH_TWINS, ...PEERS], { kinds: PAIR_KINDS }),
  ...cells([pairPass], [...FOUR, ...PEERS], { kinds: PAIR_KINDS }),
  ...cells([groupedPairs], [...FOUR, 'limit']),
  ...cells([make], WITH_TWINS, { kinds: KINDS }),
  ...cells([churn], FOUR),
  ...cells([openFamily], [...FOUR, ...OPEN]),
  ...cells([add, get, remove], [...STRATEGIES, 'map'], { members: [USUAL_MEMBERS, MILLION], orders: ['sorted'] }),
]

const full = () => [
  ...standard(),
  ...check(),
  ...realCells([estreeRecursive], WITH_TWINS),
  ...realCells([geometry], [...FOUR, 'switch/again']),

  ...cells([call, pass, pairCall], [...FOUR, ...PORTABLE]),

  ...cells([pass], FOUR, { members: [1000, MILLION] }),
  ...cells([grouped], [...FOUR, 'limit'], { members: [1000, 10_000] }),
  ...cells([pass, grouped], FOUR, { orders: ['sorted', 'skewed'] }),
  ...cells([groupedPairs], FOUR, { kinds: PAIR_KINDS }),

  ...cells([stateMachine, build, churn], FOUR, { kinds: KINDS }),

  ...cells([define], [...STRATEGIES, 'effect', 'typed-function', 'defmulti']),
  ...cells([firstCall], FOUR),
  ...cells([get], [...STRATEGIES, 'map'], { members: [USUAL_MEMBERS, MILLION] }),
]

/** What `--full` runs on each engine after the first. */
const further = () => [
  ...standard(),
  ...cells([call, pass], [...WITH_TWINS, 'switch/again'], { kinds: KINDS }),
  ...cells([pairCall], WITH_TWINS),
  ...cells([make], WITH_TWINS),
]

const MATRICES = { quick, default: standard, check, full, further }

/** Joins entries for the same cell, and sorts the cells for the report. */
export function mergeCells(planned: readonly PlannedCell[]): PlannedCell[] {
  const merged = new Map<string, PlannedCell>()
  for (const cell of planned) {
    const key = [cell.workload.id, cell.kinds, cell.members, cell.order].join()
    merged.set(key, { ...cell, contenders: [...new Set([...(merged.get(key)?.contenders ?? []), ...cell.contenders])] })
  }
  const rank = (cell: PlannedCell) => WORKLOADS.indexOf(cell.workload)
  return [...merged.values()].sort((a, b) => rank(a) - rank(b) || a.members - b.members || a.kinds - b.kinds)
}

export function matrix(name: Mode | 'further'): PlannedCell[] {
  return mergeCells(MATRICES[name]())
}
