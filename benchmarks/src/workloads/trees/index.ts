import { KEYS } from 'eslint-visitor-keys'
import { libraryOf } from '../../contenders/code.ts'
import { peer } from '../../contenders/entrant.ts'
import { quote } from '../../contenders/style.ts'
import { expectedTrail } from '../estree/oracles.ts'
import { corpusCredit, surveyCorpus } from '../estree/survey.ts'
import { memoize, programsIn, realCells } from '../workload.ts'
import type { BundleDefinition, PlannedCell, Suite, WorkloadDefinition } from '../workload.ts'
import type * as markdownPrograms from './markdown.program.ts'
import { markdownTotal, nameLengths, sumOver, unorderedTrail } from './oracles.ts'
import { pagesCredit, surveyPages } from './pages.ts'
import type * as removalPrograms from './removal.program.ts'
import { SIBLINGS, TREE } from './targets.ts'
import type * as transformPrograms from './transform.program.ts'
import type * as walkPrograms from './walk.program.ts'

function syntax() {
  const { sources, family } = surveyCorpus()
  return { sources, types: family.kinds.map(({ name }) => name) }
}

const walkEntry = programsIn<typeof walkPrograms>('trees/walk')

const walk: WorkloadDefinition = {
  id: 'tree-walk',
  title: 'Syntax trees, walk',
  description: "Entering and leaving each node of acorn's trees, in the same order. Children are found by looking.",
  group: 'real',
  unit: 'node',
  baseline: 'estree-walker',
  program: (setting, entrant) => ({
    ...walkEntry(entrant.strategy ? 'polykind' : 'estreeWalker', { ...syntax(), factor: 31 }, libraryOf(entrant)),
    units: setting.members,
    timing: 'steady',
    expected: () => expectedTrail(surveyCorpus().trees),
  }),
}

const walkByTable: WorkloadDefinition = {
  ...walk,
  id: 'tree-walk-table',
  title: 'Syntax trees, walk with a table of children',
  description:
    "The same, with ESLint's table of child fields. estree-walker takes no table, so siblings' order is free.",
  program: (setting, entrant) => ({
    ...walkEntry(
      entrant.strategy ? 'polykind' : 'estreeWalker',
      { ...syntax(), factor: 1, children: KEYS },
      libraryOf(entrant),
    ),
    units: setting.members,
    timing: 'steady',
    expected: () => unorderedTrail(surveyCorpus().trees),
  }),
}

/** Which identifiers to rename so that they are 1% of the nodes, and the checksum of doing so. */
const renaming = memoize(() => {
  const { trees, nodeCount } = surveyCorpus()
  const every = Math.round((100 * sumOver(trees, ({ type }) => Number(type === 'Identifier'))) / nodeCount)
  const renamed = sumOver(trees, ({ type, start }) => Number(type === 'Identifier' && Number(start) % every === 0))
  return { every, checksum: 2 * nameLengths(trees) + renamed }
})

const transformEntry = programsIn<typeof transformPrograms>('trees/transform')

const transform: WorkloadDefinition = {
  id: 'tree-transform',
  title: 'Syntax trees, transform',
  description: 'A copy of each tree in which 1% of the nodes are renamed identifiers, and the rest is shared.',
  group: 'real',
  unit: 'node',
  baseline: 'zimmerframe',
  program: (setting, entrant) => ({
    ...transformEntry(
      entrant.strategy ? 'polykind' : 'zimmerframe',
      { ...syntax(), every: renaming().every },
      libraryOf(entrant),
    ),
    units: setting.members,
    timing: 'steady',
    expected: () => renaming().checksum,
  }),
}

const markdownEntry = programsIn<typeof markdownPrograms>('trees/markdown')

const markdown: WorkloadDefinition = {
  id: 'tree-markdown',
  title: 'Markdown, walk',
  description: "Reading the headings, links and text of real pages' mdast trees, children found by looking.",
  group: 'real',
  unit: 'node',
  baseline: 'unist-util-visit',
  program: (setting, entrant) => ({
    ...markdownEntry(entrant.strategy ? 'polykind' : 'unistUtilVisit', surveyPages().pages, libraryOf(entrant)),
    units: setting.members,
    timing: 'steady',
    expected: () => markdownTotal(surveyPages().pages),
  }),
}

const removalEntry = programsIn<typeof removalPrograms>('trees/removal')

const removal: WorkloadDefinition = {
  id: 'tree-removal',
  title: 'A long list, half removed',
  description: 'A walk that removes every other one of the children of one node, through its cursor.',
  group: 'real',
  unit: 'node',
  program: ({ members }, entrant) => ({
    ...removalEntry('polykind', members, libraryOf(entrant)),
    units: members,
    timing: 'amortised',
    expected: () => members / 2,
  }),
}

/** A program with a family and an operation, and with or without `tree`. */
const bundle = (id: string, imports: string, use: string): BundleDefinition => ({
  id,
  contenders: [TREE],
  source: ({ module = '' }) => `import { family, kind, operation${imports} } from ${quote(module)}
const Node = family('Node', { leaf: kind() })
const size = operation('size', Node).cases({ leaf: () => 1 })
console.log(size(${use}(Node.make('leaf'))))
`,
})

function checkCells(): PlannedCell[] {
  const { family, nodeCount } = surveyCorpus()
  const size = { kinds: family.kinds.length, members: nodeCount }
  return [
    ...realCells([walk, walkByTable], [TREE, 'estree-walker'], size),
    ...realCells([transform], [TREE, 'zimmerframe'], size),
    ...realCells([markdown], [TREE, 'unist-util-visit'], surveyPages().size),
    ...SIBLINGS.flatMap((members) => realCells([removal], [TREE], { kinds: 3, members })),
  ]
}

/** Walking and rewriting trees. */
export const trees: Suite = {
  workloads: [walk, walkByTable, transform, markdown, removal],
  contenders: () => [peer('estree-walker'), peer('zimmerframe'), peer('unist-util-visit')],
  cells: { check: checkCells },
  bundles: [bundle('tree', ', tree', '((root) => tree(Node).walk(root, {}))'), bundle('tree-absent', '', '')],
  credit: () => [corpusCredit(), pagesCredit()],
}
