import { PACKED, PEERS, RIVALS, STRATEGIES, strategiesAs, TWINS } from '../../contenders/names.ts'
import { cells, USUAL, type Suite } from '../workload.ts'
import { call, grouped, manyCalls, manyGrouped, openFamily, pass } from './calls.ts'
import { add, churn, get, remove } from './editing.ts'
import { build, from, make } from './making.ts'
import { groupedPairs, pairCall, pairPass } from './pairs.ts'
import { collect, convert, define, firstCall, firstGrouping, firstPasses } from './starting.ts'
import { stateMachine } from './state-machine.ts'

const MILLION = 1_000_000
const EVERY_KINDS = { kinds: [4, 16, 64] }
const PAIR_KINDS = { kinds: [4, 8, 16] }
const ALL_PAIRS = { members: [1000] }

const FOUR = [...STRATEGIES, 'switch']
const WITH_RIVALS = [...STRATEGIES, ...RIVALS]
const WITH_TWINS = [...STRATEGIES, ...TWINS]
const GROUPING = [...WITH_RIVALS, PACKED, 'per-kind']
const RELEASE = strategiesAs('release')

/** Every cell of the advice at some sizes: the passes, and what it costs to enter them. */
const advice = (members: number[]) => [
  ...cells([call], WITH_RIVALS, { members }),
  ...cells([grouped, firstGrouping], GROUPING, { members }),
  ...cells([convert], [...STRATEGIES, 'int-switch'], { members }),
]

/** Made-up kinds with small handlers, so that dispatch is most of the time. */
export const synthetic: Suite = {
  workloads: [
    ...[call, pass, grouped, pairCall, pairPass, groupedPairs, stateMachine, manyCalls, manyGrouped],
    ...[make, build, churn, openFamily],
    ...[convert, from, collect, firstGrouping, firstPasses, define, firstCall, add, get, remove],
  ],
  cells: {
    quick: () => [
      ...advice([USUAL.members]),
      ...cells([pairCall], WITH_RIVALS, { kinds: [4] }),
      ...cells([convert], [...STRATEGIES, 'int-switch'], { kinds: [4] }),
    ],
    default: () => [
      ...advice([1000]),
      ...cells([grouped], ['union-dispatch', PACKED, 'switch', 'per-kind'], { members: [MILLION] }),
      ...cells([pass], WITH_RIVALS),
      ...cells([collect], STRATEGIES),
      ...cells([grouped], ['union-dispatch', 'switch', 'per-kind'], { numbers: ['integer'] }),
      ...cells([make], FOUR),
    ],
    check: () => [
      ...cells([call, pass, make], WITH_TWINS, EVERY_KINDS),
      ...cells([convert], ['methods', 'handles', 'accept']),
      ...cells([call, grouped], FOUR, { members: [MILLION] }),
      ...cells([convert], STRATEGIES, { members: [MILLION] }),
      ...cells([firstGrouping], [...FOUR, PACKED, 'per-kind'], { members: [MILLION] }),
      ...cells([grouped], [...FOUR, 'per-kind'], { ...EVERY_KINDS, members: [1000, USUAL.members] }),
      ...cells([stateMachine, firstGrouping, firstPasses], FOUR, EVERY_KINDS),
      ...cells([pairCall], WITH_TWINS, PAIR_KINDS),
      ...cells([groupedPairs], FOUR, ALL_PAIRS),
      ...cells([manyCalls, manyGrouped], ['union-dispatch', 'union-dispatch/release-portable', 'switch'], {
        kinds: [64],
      }),
    ],
    checkOnNode: () => [
      ...cells([manyCalls, manyGrouped], [...FOUR, ...strategiesAs('release-portable')], { kinds: [64] }),
      ...cells([call, pass], PEERS, EVERY_KINDS),
      ...cells([pairCall], PEERS, PAIR_KINDS),
      ...cells([pairPass], ['union-dispatch', 'switch', ...PEERS], { ...PAIR_KINDS, ...ALL_PAIRS }),
      ...cells([churn], [...FOUR, ...RELEASE]),
      ...cells([openFamily], [...FOUR, ...strategiesAs('open')]),
      ...cells([add, get, remove], STRATEGIES, { members: [USUAL.members, MILLION], order: ['sorted'] }),
      ...cells([from], [...STRATEGIES, ...RELEASE]),
      ...cells([call, grouped], RELEASE, EVERY_KINDS),
      ...cells([grouped], RELEASE, { members: [1000] }),
      ...cells([pairCall], RELEASE, { kinds: [4, 16] }),
      ...cells([groupedPairs], RELEASE, ALL_PAIRS),
      ...cells([pass, make, stateMachine, firstGrouping], RELEASE),
    ],
    full: () => [
      ...advice([MILLION]),
      ...cells([pass, make, stateMachine], RELEASE, EVERY_KINDS),
      ...cells([grouped], RELEASE, { members: [MILLION] }),
      ...cells([call], ['switch/again']),
      ...cells([grouped], [...FOUR, 'per-kind'], { members: [10_000] }),
      ...cells([call, pass], WITH_RIVALS, EVERY_KINDS),
      ...cells([call, grouped], WITH_RIVALS, { numbers: ['integer'] }),
      ...cells([pass], WITH_RIVALS, { members: [1000, MILLION] }),
      ...cells([grouped], ['limit'], { members: [1000, 10_000, USUAL.members, MILLION] }),
      ...cells([grouped], ['limit'], EVERY_KINDS),
      ...cells([pass, grouped], FOUR, { order: ['sorted', 'skewed'] }),
      ...cells([pairPass], FOUR, { ...PAIR_KINDS, ...ALL_PAIRS }),
      ...cells([groupedPairs], [...FOUR, 'per-kind', 'limit'], { ...PAIR_KINDS, ...ALL_PAIRS }),
      ...cells([build, churn], FOUR, EVERY_KINDS),
      ...cells([define], [...STRATEGIES, 'effect', 'typed-function', 'defmulti']),
      ...cells([firstCall], FOUR),
      ...cells([add, get, remove], ['map'], { members: [USUAL.members, MILLION], order: ['sorted'] }),
      ...cells([get], [...STRATEGIES, 'map'], { members: [USUAL.members, MILLION] }),
    ],
  },
}
