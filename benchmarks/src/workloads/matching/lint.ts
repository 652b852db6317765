import type { Code } from '../../contenders/code.ts'
import { asShipped } from '../../contenders/compiled.ts'
import type { Entrant } from '../../contenders/entrant.ts'
import { lines, quote } from '../../contenders/style.ts'
import { surveyCorpus } from '../estree/survey.ts'
import {
  memoize,
  operationNames,
  programsIn,
  realCells,
  type Program,
  type Setting,
  type WorkloadDefinition,
} from '../workload.ts'
import type * as programs from './lint.program.ts'
import { withIfs, withMatch, withOperation, withTsPattern, type Linter } from './linters.ts'
import { expectedScore } from './oracle.ts'

const entry = programsIn<typeof programs>('matching/lint')

/** A contender that builds its patterns anew for each node is timed on one node in this many. */
const SLOW_STEP = 7

const everyNode = (step: number) => surveyCorpus().flat.filter((_, at) => at % step === 0)
const scoreOfCorpus = memoize((step: number) => expectedScore(everyNode(step)))

const IMPORTS = new Map([
  [withOperation, 'familyOf, operation, when'],
  [withMatch, 'match, when'],
  [withTsPattern, 'match, P'],
])

function codeFor({ label, module = '' }: Entrant, linter: Linter): Code<() => programs.Linters> {
  const names = operationNames()
  const types = JSON.stringify(surveyCorpus().family.kinds.map(({ name }) => name))
  const hasFamily = linter === withOperation
  const pass = (name: string) => `  (nodes) => {
    let total = 0
    for (let i = 0; i < nodes.length; i++) total += ${name}(nodes[i])
    return total
  },`
  const declarations = `${IMPORTS.has(linter) ? `import { ${IMPORTS.get(linter)} } from ${quote(module)}` : ''}
function define() {
${hasFamily ? `const Syntax = familyOf()('Syntax', ${types}, { tag: 'type' })` : ''}
${lines(names, linter)}
return { from: (node) => ${hasFamily ? 'Syntax.from(node)' : 'node'}, passes: [\n${lines(names, pass)}\n] }
}`
  return { label, declarations, expression: 'define' }
}

const programWith =
  (ours: Linter) =>
  (setting: Setting, entrant: Entrant): Program => {
    const linter = entrant.role === 'peer' ? withTsPattern : entrant.module ? ours : withIfs
    const isSlow = linter === withTsPattern || (linter === withMatch && entrant.role !== 'compiled')
    const step = isSlow ? SLOW_STEP : 1
    const units = Math.ceil(setting.members / step)
    return {
      ...entry('lint', { sources: surveyCorpus().sources, step }, asShipped(entrant, codeFor(entrant, linter))),
      units,
      timing: 'steady',
      expected: () => scoreOfCorpus(step),
      ...(step > 1 && { timedMembers: units }),
    }
  }

const real = { group: 'real', unit: 'node', baseline: 'switch', needs: 'when' } as const

export const lint: WorkloadDefinition = {
  ...real,
  id: 'estree-lint',
  title: 'Lint rules, guards and patterns',
  description:
    'Lint rules with guards and nested patterns, over real ESTree nodes: an operation whose cases are made by when, against ifs in a switch.',
  program: programWith(withOperation),
}

export const lintInPlace: WorkloadDefinition = {
  ...real,
  id: 'estree-lint-match',
  title: 'Lint rules, written inside match',
  description:
    'The same rules inside one match. Unless it is compiled, every pattern and handler is built anew for each node.',
  program: programWith(withMatch),
}

export function overCorpus(workload: WorkloadDefinition, contenders: string[]) {
  const { family, flat } = surveyCorpus()
  return realCells([workload], contenders, { kinds: family.kinds.length, members: flat.length })
}
