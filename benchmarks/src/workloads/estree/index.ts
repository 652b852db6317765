import type { Entrant } from '../../contenders/entrant.ts'
import { SUM_OF_PRESENT } from '../../contenders/loops.ts'
import { STRATEGIES, TWINS } from '../../contenders/names.ts'
import { subjectOf, type Way } from '../../contenders/subject.ts'
import {
  memoize,
  programsIn,
  realCells,
  type Program,
  type Setting,
  type Suite,
  type WorkloadDefinition,
} from '../workload.ts'
import type * as programs from './analyses.program.ts'
import { analysis, complexity, size } from './analyses.ts'
import { expectedComplexity, expectedSize } from './oracles.ts'
import { corpusCredit, surveyCorpus } from './survey.ts'

const entry = programsIn<typeof programs>('estree/analyses')

const sizeOfCorpus = memoize(() => expectedSize(surveyCorpus().trees))
const complexityOfCorpus = memoize(() => expectedComplexity(surveyCorpus().trees))

const flatProgram =
  (way: Way) =>
  (setting: Setting, entrant: Entrant): Program => ({
    ...entry('sumOfNodes', surveyCorpus().sources, subjectOf(entrant, { ...analysis(size), way })),
    units: setting.members,
    timing: 'steady',
    expected: sizeOfCorpus,
  })

const real = { group: 'real', unit: 'node', baseline: 'switch' } as const

const pass: WorkloadDefinition = {
  ...real,
  id: 'estree-pass',
  title: 'Syntax nodes, ordered pass',
  description:
    'The lengths of the names, literals, operators and lists of real ESTree nodes. Checked against acorn-walk.',
  program: flatProgram('ordered'),
}

const grouped: WorkloadDefinition = {
  ...real,
  id: 'estree-grouped',
  title: 'Syntax nodes, grouped pass',
  description: 'The same sum over a grouped view. Checked against acorn-walk.',
  program: flatProgram('grouped'),
}

const recursive: WorkloadDefinition = {
  ...real,
  id: 'estree-recursive',
  title: 'Syntax trees, recursive analysis',
  description:
    'Branches, parameters and arguments, counted by an operation that calls itself. Checked against acorn-walk.',
  program: (setting, entrant) => ({
    ...entry(
      'sumOfTrees',
      surveyCorpus().sources,
      subjectOf(entrant, { ...analysis(complexity), loop: SUM_OF_PRESENT }),
    ),
    units: setting.members,
    timing: 'steady',
    expected: complexityOfCorpus,
  }),
}

function overCorpus(workloads: WorkloadDefinition[], contenders: string[], nodes: 'all' | 'flattened' = 'all') {
  const { family, flat, nodeCount } = surveyCorpus()
  return realCells(workloads, contenders, {
    kinds: family.kinds.length,
    members: nodes === 'all' ? nodeCount : flat.length,
  })
}

/** Operations on the syntax trees of real JavaScript. */
export const estree: Suite = {
  workloads: [pass, grouped, recursive],
  cells: {
    full: () => overCorpus([recursive], [...STRATEGIES, 'switch']),
    named: () => [
      ...overCorpus([recursive], [...TWINS, 'table']),
      ...overCorpus([pass], [...STRATEGIES, 'switch', 'table'], 'flattened'),
      ...overCorpus([grouped], [...STRATEGIES, 'switch', 'table', 'per-kind'], 'flattened'),
    ],
  },
  credit: corpusCredit,
}
