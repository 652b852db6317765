import { passName } from '../../contenders/loops.ts'
import type { Argument, Style } from '../../contenders/style.ts'
import type { SubjectModel } from '../../contenders/subject.ts'
import { operationNames } from '../workload.ts'
import { surveyCorpus, type NodeShape } from './survey.ts'

type Terms = (a: Argument, shape: NodeShape, call: { name: string; style: Style }) => string[]

/** Five operations that add up `terms`. All but the first add a constant, so that no two are the same code. */
export function analysis(terms: Terms): SubjectModel {
  const { family, shapes } = surveyCorpus()
  const operations = operationNames().map((name, operation) => ({
    name,
    family,
    body: (a: Argument, style: Style) =>
      [...terms(a, shapes.get(a.kind.name)!, { name, style }), ...(operation > 0 ? [operation] : [])].join(' + ') ||
      '0',
  }))
  return { family, operations }
}

export const size: Terms = ({ kind, data }, { fields, lists }) => {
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

export const complexity: Terms = ({ kind, data }, { count, children, lists }, { name, style }) => [
  ...(BRANCH.test(kind.name) ? ['1'] : []),
  ...(COUNTED_LIST[kind.name] ? [`${data}.${COUNTED_LIST[kind.name]}.length`] : []),
  ...[...children].map(([field, present]) => {
    const recurse = style.call(name, `${data}.${field}`)
    return present === count ? recurse : `(${data}.${field} ? ${recurse} : 0)`
  }),
  ...[...lists].map((list) => `${passName(name)}(${data}.${list})`),
]
