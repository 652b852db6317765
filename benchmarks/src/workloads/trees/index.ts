import { libraryOf } from '../../contenders/code.ts'
import { peer } from '../../contenders/entrant.ts'
import { expectedTrail } from '../estree/oracles.ts'
import { corpusCredit, surveyCorpus } from '../estree/survey.ts'
import { programsIn, realCells, type Suite, type WorkloadDefinition } from '../workload.ts'
import type * as programs from './walk.program.ts'

const entry = programsIn<typeof programs>('trees/walk')

const walk: WorkloadDefinition = {
  id: 'estree-walk',
  title: 'Syntax trees, walk',
  description:
    "visitor's walk and estree-walker on acorn's own trees. Both must enter and leave the same nodes in the same order.",
  group: 'real',
  unit: 'node',
  baseline: 'estree-walker',
  program(setting, entrant) {
    const { sources, family, trees } = surveyCorpus()
    const input = { sources, types: family.kinds.map(({ name }) => name) }
    return {
      ...entry(entrant.strategy ? 'visitorWalk' : 'estreeWalker', input, libraryOf(entrant)),
      units: setting.members,
      timing: 'steady',
      expected: () => expectedTrail(trees),
    }
  },
}

/** Walking and rewriting trees. */
export const trees: Suite = {
  workloads: [walk],
  contenders: () => [peer('estree-walker')],
  cells: {
    check() {
      const { family, nodeCount } = surveyCorpus()
      return realCells([walk], ['visitor', 'estree-walker'], { kinds: family.kinds.length, members: nodeCount })
    },
  },
  credit: corpusCredit,
}
