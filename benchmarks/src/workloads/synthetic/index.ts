import { PEERS, released, STRATEGIES, TWINS } from '../../contenders/names.ts'
import { cells, MILLION, TARGET_KINDS, type Suite } from '../workload.ts'
import { call, grouped, groupedUncopied, pass } from './calls.ts'
import { make } from './making.ts'
import { pairCall } from './pairs.ts'
import { collect, convert, define, firstCall, firstGrouping } from './starting.ts'

const WITH_SWITCH = [...STRATEGIES, 'switch']
const GROUPING = ['union-dispatch', 'switch', 'per-kind']
const RELEASE = STRATEGIES.map(released)

/** Made-up kinds with small handlers, so that dispatch is most of the time. */
export const synthetic: Suite = {
  workloads: [
    ...[call, pass, grouped, groupedUncopied, pairCall, make],
    ...[convert, collect, firstGrouping, define, firstCall],
  ],
  cells: {
    check: () => [
      ...cells([call, pairCall], [...STRATEGIES, ...TWINS, ...RELEASE], { kinds: TARGET_KINDS }),
      ...cells([grouped], [...WITH_SWITCH, 'per-kind', ...RELEASE]),
      ...cells([groupedUncopied], [...WITH_SWITCH, released('union-dispatch')], { kinds: TARGET_KINDS }),
    ],
    full: () => [
      ...cells([call], ['int-switch', 'table', 'switch/again', ...PEERS]),
      ...cells([pass], WITH_SWITCH),
      ...cells([call], WITH_SWITCH, { kinds: [64] }),
      ...cells([call], WITH_SWITCH, { order: ['sorted', 'skewed'] }),
      ...cells([call], WITH_SWITCH, { numbers: ['integer'] }),
      // A grouped pass is written once for all four packages.
      ...cells([grouped], GROUPING, { order: ['sorted', 'skewed'] }),
      ...cells([grouped], GROUPING, { numbers: ['integer'] }),
      ...cells([grouped], GROUPING, { members: [1000, MILLION] }),
      ...cells([make], [...WITH_SWITCH, released('union-dispatch')]),
      ...cells([define, convert, collect], STRATEGIES),
      ...cells([firstCall, firstGrouping], WITH_SWITCH),
    ],
  },
}
