// The rules, written out as each contender's expert would write them.
import { lines, quote } from '../../contenders/style.ts'
import { ANY, NULLABLE, RULES, type Part, type Rule } from './rules.ts'

/** Writes the function `name`, which gives a node's score: 0, or its length plus the number of the rule that it breaks. */
export type Linter = (name: string, operation: number) => string

const types = Object.entries(RULES)
const numbered = Object.values(RULES).flat()
const score = (rule: Rule, operation: number) => `a.end - a.start + ${numbered.indexOf(rule) + 100 * operation}`

function literal(part: Part, any: string): string {
  if (part === ANY) return any
  if (typeof part !== 'object' || part === null) return JSON.stringify(part)
  if (Array.isArray(part)) return `[${part.map((item) => literal(item, any)).join(', ')}]`
  return `{ ${Object.entries(part)
    .map(([field, inner]) => `${field}: ${literal(inner, any)}`)
    .join(', ')} }`
}

function conditions(part: Part, path: string, nullable?: string): string[] {
  if (part === ANY) return []
  if (typeof part !== 'object' || part === null) return [`${path} === ${JSON.stringify(part)}`]
  if (Array.isArray(part)) {
    return [
      `${path}.length === ${part.length}`,
      ...part.flatMap((item, at) => conditions(item, `${path}[${at}]`, nullable)),
    ]
  }
  return Object.entries(part).flatMap(([field, inner]) => [
    ...(field === nullable ? [`${path}.${field} !== null`] : []),
    ...conditions(inner, `${path}.${field}`, nullable),
  ])
}

/** `if`s in a `switch`, which check nothing that the shape of a syntax tree already promises. */
export const withIfs: Linter = (name, operation) => {
  const test = (type: string, rule: Rule) => rule.guard ?? conditions(rule.pattern, 'a', NULLABLE[type]).join(' && ')
  const branch = (type: string, rule: Rule) => `      if (${test(type, rule)}) return ${score(rule, operation)}`
  return `function ${name}(a) {
  switch (a.type) {
${lines(types, ([type, rules]) => `    case ${quote(type)}:\n${lines(rules, (rule) => branch(type, rule))}\n      return 0`)}
    default:
      return 0
  }
}`
}

function cases(operation: number): string {
  const test = (rule: Rule) => (rule.pattern ? literal(rule.pattern, '() => true') : `(a) => ${rule.guard}`)
  const branch = (rule: Rule) => `    [${test(rule)}, (a) => ${score(rule, operation)}],`
  return `{
${lines(types, ([type, rules]) => `  ${type}: when(\n${lines(rules, branch)}\n    () => 0,\n  ),`)}
  _: () => 0,
}`
}

/** An operation on the family `Syntax`. */
export const withOperation: Linter = (name, operation) =>
  `const ${name} = operation(${quote(name)}, Syntax).cases(${cases(operation)})`

/** `match` with every `when` written in place, and so built anew for each node. */
export const withMatch: Linter = (name, operation) => `const ${name} = (a) => match(a, 'type', ${cases(operation)})`

/** A match on the type, and the rules in a match inside it, which tries far fewer patterns than one flat list. */
export const withTsPattern: Linter = (name, operation) => {
  const test = (rule: Rule) => (rule.pattern ? `with(${literal(rule.pattern, 'P._')}` : `when((a) => ${rule.guard}`)
  const clause = (rule: Rule) => `    .${test(rule)}, (a) => ${score(rule, operation)})`
  return `const ${name} = (a) => match(a)
${lines(types, ([type, rules]) => `  .with({ type: ${quote(type)} }, (a) => match(a)\n${lines(rules, clause)}\n    .otherwise(() => 0))`)}
  .otherwise(() => 0)`
}
