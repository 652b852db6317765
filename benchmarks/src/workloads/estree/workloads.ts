import type { Entrant } from '../../contenders/index.ts'
import { lines, quote, type Argument, type Model, type Style } from '../../contenders/style.ts'
import { holdAllAndFew, sumPasses, wayFor, type Way } from '../sums.ts'
import {
  exportPasses,
  importBuilt,
  memoize,
  operationNames,
  preamble,
  type Program,
  type Setting,
  type WorkloadDefinition,
} from '../workload.ts'
import { expectedComplexity, expectedSize, expectedTrail } from './oracles.ts'
import { surveyCorpus, type NodeShape } from './survey.ts'

type Terms = (a: Argument, shape: NodeShape, call: { name: string; style: Style }) => string[]

/** Five operations that add up `terms`. All but the first add a constant, so that no two are the same code. */
function analysis(terms: Terms): Model {
  const { family, shapes } = surveyCorpus()
  const operations = operationNames.map((name, operation) => ({
    name,
    family,
    body: (a: Argument, style: Style) =>
      [...terms(a, shapes.get(a.kind.name)!, { name, style }), ...(operation > 0 ? [operation] : [])].join(' + ') ||
      '0',
  }))
  return { families: [family], operations }
}

const size: Terms = ({ kind, data }, { fields, lists }) => {
  const text = { Identifier: 'name', Literal: 'raw' }[kind.name] ?? (fields.has('operator') ? 'operator' : undefined)
  return [text ? `${data}.${text}.length` : '1', ...[...lists].map((list) => `${data}.${list}.length`)]
}

const BRANCH = /^(If|For|ForIn|ForOf|While|DoWhile)Statement$|^(Conditional|Logical)Expression$|^CatchClause$/
const COUNTED_LIST: Record<string, string> = {
  SwitchStatement: 'cases',
  CallExpression: 'arguments',
  FunctionDeclaration: 'params',
  FunctionExpression: 'params',
  ArrowFunctionExpression: 'params',
}

const complexity: Terms = ({ kind, data }, { count, children, lists }, { name, style }) => [
  ...(BRANCH.test(kind.name) ? ['1'] : []),
  ...(COUNTED_LIST[kind.name] ? [`${data}.${COUNTED_LIST[kind.name]}.length`] : []),
  ...[...children].map(([field, present]) => {
    const recurse = style.call(name, `${data}.${field}`)
    return present === count ? recurse : `(${data}.${field} ? ${recurse} : 0)`
  }),
  ...[...lists].map((list) => `${name}Pass(${data}.${list})`),
]

const declareTrees = () => `
${importBuilt('convertTree, flatten, parseFiles', 'inputs/corpus')}
const trees = parseFiles(${JSON.stringify(surveyCorpus().files)})`

const sizeOfCorpus = memoize(() => expectedSize(surveyCorpus().trees))

const flatProgram =
  (asked: Way) =>
  (setting: Setting, entrant: Entrant): Program => {
    const { family } = surveyCorpus()
    const way = wayFor(entrant, asked)
    const source = [
      preamble(entrant, analysis(size)),
      declareTrees(),
      `const values = flatten(trees).map((node) => ${entrant.style.from(family, 'node')})`,
      holdAllAndFew(way, family),
      sumPasses(entrant, way),
      exportPasses(),
    ].join('\n')
    return { source, units: setting.members, timing: 'steady', expected: sizeOfCorpus }
  }

export const estreePass: WorkloadDefinition = {
  id: 'estree-pass',
  title: 'Syntax nodes, ordered pass',
  description:
    'The lengths of the names, literals, operators and lists of real ESTree nodes. Checked against acorn-walk.',
  group: 'real',
  unit: 'node',
  baseline: 'switch',
  program: flatProgram('ordered'),
}

export const estreeGrouped: WorkloadDefinition = {
  id: 'estree-grouped',
  title: 'Syntax nodes, grouped pass',
  description: 'The same sum over a grouped view. Checked against acorn-walk.',
  group: 'real',
  unit: 'node',
  baseline: 'switch',
  program: flatProgram('grouped'),
}

export const estreeRecursive: WorkloadDefinition = {
  id: 'estree-recursive',
  title: 'Syntax trees, recursive analysis',
  description:
    'Branches, parameters and arguments, counted by an operation that calls itself. Checked against acorn-walk.',
  group: 'real',
  unit: 'node',
  baseline: 'switch',
  program(setting, entrant) {
    const { family, trees } = surveyCorpus()
    // An array pattern may have holes.
    const sumOfList = (name: string) => `
function ${name}Pass(nodes) {
  let total = 0
  for (let i = 0; i < nodes.length; i++) if (nodes[i] !== null) total += ${entrant.style.call(name, 'nodes[i]')}
  return total
}`
    const source = [
      preamble(entrant, analysis(complexity)),
      declareTrees(),
      `const all = trees.map((tree) => convertTree(tree, (node) => ${entrant.style.from(family, 'node')}))`,
      'const few = all.slice(1)',
      lines(operationNames, sumOfList),
      exportPasses(),
    ].join('\n')
    return { source, units: setting.members, timing: 'steady', expected: () => expectedComplexity(trees) }
  },
}

export const estreeWalk: WorkloadDefinition = {
  id: 'estree-walk',
  title: 'Syntax trees, walk',
  description:
    "visitor's walk and estree-walker on acorn's own trees. Both must enter and leave the same nodes in the same order.",
  group: 'real',
  unit: 'node',
  baseline: 'estree-walker',
  program(setting, entrant) {
    const { family, trees } = surveyCorpus()
    const walker = (name: string, operation: number) => `
function ${name}Pass(roots) {
  let trail = 0
  for (const root of roots) {
    walk(${entrant.strategy ? `${family.name}, ` : ''}root, {
      enter(node) { trail = (Math.imul(trail, ${31 + operation}) + node.start) & 0xfffffff },
      leave(node) { trail = (trail + node.end) & 0xfffffff },
    })
  }
  return trail
}`
    const source = [
      preamble(entrant, { families: [family], operations: [] }),
      `import { walk } from ${quote(entrant.module ?? '')}`,
      declareTrees(),
      'const all = trees\nconst few = trees.slice(1)',
      lines(operationNames, walker),
      exportPasses(),
    ].join('\n')
    return { source, units: setting.members, timing: 'steady', expected: () => expectedTrail(trees) }
  },
}
