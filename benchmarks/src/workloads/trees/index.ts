import { KEYS } from 'eslint-visitor-keys'
import { libraryOf } from '../../contenders/code.ts'
import { peer } from '../../contenders/entrant.ts'
import { released } from '../../contenders/names.ts'
import { expectedTrail } from '../estree/oracles.ts'
import { corpusCredit, surveyCorpus } from '../estree/survey.ts'
import { programsIn, realCells, type Suite, type WorkloadDefinition } from '../workload.ts'
import type * as programs from './walk.program.ts'

const entry = programsIn<typeof programs>('trees/walk')

const walkProgram =
  (factor: number, children?: typeof KEYS): WorkloadDefinition['program'] =>
  (setting, entrant) => {
    const { sources, family, trees } = surveyCorpus()
    const input = { sources, types: family.kinds.map(({ name }) => name), factor, children }
    return {
      ...entry(entrant.role === 'peer' ? 'estreeWalker' : 'polykind', input, libraryOf(entrant)),
      units: setting.members,
      timing: 'steady',
      expected: () => expectedTrail(trees, factor),
    }
  }

const walk: WorkloadDefinition = {
  id: 'tree-walk',
  title: 'Syntax trees, walk',
  description: "Entering and leaving each node of acorn's trees, in the same order. Children are found by looking.",
  group: 'real',
  unit: 'node',
  baseline: 'estree-walker',
  needs: 'tree',
  program: walkProgram(31),
}

const walkByTable: WorkloadDefinition = {
  ...walk,
  id: 'tree-walk-table',
  title: 'Syntax trees, walk with a table of children',
  description:
    "The same, with ESLint's table of child fields. estree-walker takes no table, so siblings' order is free.",
  program: walkProgram(1, KEYS),
}

/** `tree` is written once for all four packages, and a parser's nodes are the values of union-dispatch. */
function overCorpus(workload: WorkloadDefinition, ...more: string[]) {
  const { family, nodeCount } = surveyCorpus()
  const size = { kinds: family.kinds.length, members: nodeCount }
  return realCells([workload], ['union-dispatch', 'estree-walker', ...more], size)
}

/** Walking trees. */
export const trees: Suite = {
  workloads: [walk, walkByTable],
  contenders: () => [peer('estree-walker')],
  cells: { check: () => overCorpus(walkByTable, released('union-dispatch')), named: () => overCorpus(walk) },
  credit: corpusCredit,
}
