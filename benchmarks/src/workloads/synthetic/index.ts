import { LIVE, PACKED, PEERS, released, RIVALS, STRATEGIES, TWINS } from '../../contenders/names.ts'
import { cells, MILLION, TARGET_KINDS, type Suite } from '../workload.ts'
import { call, grouped, groupedUncopied, pass } from './calls.ts'
import { make } from './making.ts'
import { pairCall } from './pairs.ts'

const WITH_SWITCH = [...STRATEGIES, 'switch']
/** The loops of a grouped pass are written once for all four packages. */
const GROUPING = ['union-dispatch', 'switch', 'per-kind']
const RELEASE = STRATEGIES.map(released)

/** Made-up kinds with small handlers, so that dispatch is most of the time. */
export const synthetic: Suite = {
  workloads: [call, pass, grouped, groupedUncopied, pairCall, make],
  cells: {
    check: () => [
      ...cells([call, pairCall], [...STRATEGIES, ...TWINS, ...RELEASE], { kinds: TARGET_KINDS }),
      ...cells([grouped], [...WITH_SWITCH, 'per-kind', ...RELEASE]),
      ...cells([groupedUncopied], ['union-dispatch', 'switch', released('union-dispatch')], { kinds: TARGET_KINDS }),
    ],
    full: () => [
      ...cells([call], ['switch/again', ...PEERS]),
      ...[{ order: ['sorted', 'skewed'] } as const, { numbers: ['integer'] } as const].flatMap((variation) => [
        ...cells([call], WITH_SWITCH, variation),
        ...cells([grouped], GROUPING, variation),
      ]),
      ...cells([grouped], GROUPING, { members: [MILLION] }),
    ],
    named: () => [
      ...cells([call, pairCall, pass], [...STRATEGIES, ...TWINS, ...RIVALS, ...PEERS, ...RELEASE]),
      ...cells([grouped], [...STRATEGIES, ...RIVALS, LIVE, PACKED, 'per-kind', ...RELEASE]),
      ...cells([groupedUncopied], [...WITH_SWITCH, ...RELEASE]),
      ...cells([make], [...STRATEGIES, ...TWINS, ...RELEASE]),
    ],
  },
}
