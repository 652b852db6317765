import { COMPILED, LIVE, STRATEGIES } from '../../contenders/names.ts'
import { cells, operationNames, programsIn, USUAL, type Suite, type WorkloadDefinition } from '../workload.ts'
import { KINDS, madeUp, STARTS, TAKEN_BY, upperFirst, WAY_NAMES, type StartId, type WayId } from './problem.ts'
import type * as programs from './reader.program.ts'
import { readerCode } from './runnable.ts'
import { BY_KIND } from './source.ts'

const entry = programsIn<typeof programs>('reader/reader')

const HOW: Record<StartId, string> = {
  plain: 'A package that does not take plain objects converts each with from.',
  classes: 'A package that does not take the instances puts each in a value, found by a chain of instanceof.',
  untagged: 'A package that does not take the things puts each in a value, found by the same chain.',
  nodes: "Every contender builds a list of nodes in its own form, and each operation adds to its state's total.",
}

/** The warm pass, and all that comes before the first result. */
function workloadsOf(start: StartId, way: WayId): [later: WorkloadDefinition, first: WorkloadDefinition] {
  const { title, byHand } = STARTS[start]
  const workload = (stage: keyof typeof programs): WorkloadDefinition => ({
    id: `${start}-${way}${stage === 'first' ? '-first' : ''}`,
    title: `${title}: ${WAY_NAMES[way]}${stage === 'first' ? ', the first time' : ''}`,
    description:
      stage === 'first'
        ? `Defining five operations, converting, collecting and the first pass, in a fresh process. ${HOW[start]}`
        : `${upperFirst(WAY_NAMES[way])}, once warm, with five operations alive.`,
    group: stage === 'first' ? 'entering' : 'synthetic',
    unit: 'member',
    baseline: byHand,
    program: (setting, entrant) => ({
      ...entry(stage, setting, readerCode(madeUp(start, operationNames()), entrant, way)),
      units: setting.members,
      timing: stage === 'first' ? 'once' : 'steady',
    }),
  })
  return [workload('later'), workload('first')]
}

/** Who is measured over many members, and who over few. All four packages share the code of a grouped pass. */
function contendersOf(start: StartId, way: WayId): { many: readonly string[]; few: readonly string[] } {
  if (way === 'match') return { many: [COMPILED], few: [COMPILED] }
  if (way === 'calls') return { many: STRATEGIES, few: STRATEGIES }
  if (way === 'packed') return { many: [LIVE, BY_KIND.packed], few: [] }
  return { many: [...STRATEGIES, BY_KIND.grouped], few: TAKEN_BY[start] }
}

const measured = Object.entries(STARTS).flatMap(([id, { ways, byHand }]) =>
  ways.map((way) => ({ byHand, workloads: workloadsOf(id as StartId, way), ...contendersOf(id as StartId, way) })),
)

const cellsAt = (size: 'many' | 'few', members: number) => () =>
  measured
    .filter((each) => each[size].length > 0)
    .flatMap((each) => cells(each.workloads, [...each[size], each.byHand], { kinds: [KINDS], members: [members] }))

/** What the advice rests on: each way to do one job, from each thing that a reader may have. */
export const reader: Suite = {
  workloads: measured.flatMap(({ workloads }) => workloads),
  cells: { quick: cellsAt('many', USUAL.members), default: cellsAt('few', 1000) },
}
