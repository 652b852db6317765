import { COMPILED, released } from '../../contenders/names.ts'
import { corpusCredit } from '../estree/survey.ts'
import { cells, TARGET_KINDS, type Suite } from '../workload.ts'
import { lint, lintInPlace, overCorpus } from './lint.ts'
import { reducer, stateMachine } from './steps.ts'

const WITH_PEER = ['union-dispatch', COMPILED, 'switch', 'ts-pattern']
const WITH_RELEASE = [...WITH_PEER, released('union-dispatch')]

/** `match` and `when`, compiled and not. No release matches on two values. */
export const matching: Suite = {
  workloads: [reducer, stateMachine, lintInPlace, lint],
  cells: {
    check: () => [
      ...cells([reducer], WITH_RELEASE, { kinds: TARGET_KINDS }),
      ...cells([stateMachine], WITH_PEER, { kinds: TARGET_KINDS }),
      ...overCorpus(lintInPlace, WITH_RELEASE),
    ],
    named: () => overCorpus(lint, ['union-dispatch', 'switch', 'ts-pattern']),
  },
  credit: corpusCredit,
}
