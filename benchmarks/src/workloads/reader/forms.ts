// A problem in each contender's own style, as TypeScript. Whatever JavaScript must not have stands «in these marks».
import { lines } from '../../contenders/style.ts'
import type { Contender } from '../../results/format.ts'
import { TAKEN_BY, upperFirst, type Kind, type Problem } from './problem.ts'

export type Author = Pick<Contender, 'id' | 'role' | 'strategy' | 'package'>

export interface Form {
  /** The names that it imports from its library, or the name of its default export. */
  imports?: string[] | string
  /** The types and classes that are there before any operation is. */
  given: string
  /** The family and the operations. */
  declarations: string
  /** A value in this form, from an expression for each field. */
  make(kind: Kind, args: readonly string[]): string
  /** A function that turns what the reader has into a value, if it is none. */
  convert?: string
  /** The expression that runs an operation on `value`, with `state` if the problem has any. */
  call(operation: string): string
  /** The expression for a new state. By default a plain object. */
  state?(operation: string): string
}

const typeOf = (kind: Kind) => kind.thing?.type ?? upperFirst(kind.name)
const fieldTypes = ({ fields }: Kind) => fields.map((field) => `${field}: number`).join('; ')
const fieldValues = ({ fields }: Kind, args: readonly string[]) => fields.map((f, i) => `${f}: ${args[i]}`).join(', ')
const literal: Form['make'] = (kind, args) => `{ kind: '${kind.name}', ${fieldValues(kind, args)} }`
const instance: Form['make'] = (kind, args) => `new ${typeOf(kind)}(${args.slice(0, kind.fields.length).join(', ')})`

/** One of what the reader has. */
export const item: Form['make'] = (kind, args) => kind.thing?.make(args) ?? literal(kind, args)

const hasState = ({ start }: Problem) => start === 'nodes'
const STATE = '{ total: number }'
const parameters = (problem: Problem) => `a«: ${problem.family}»${hasState(problem) ? `, state«: ${STATE}»` : ''}`
const plainCall = (problem: Problem) => (name: string) => `${name}(value${hasState(problem) ? ', state' : ''})`
const handled = ({ kinds, missing }: Problem) => kinds.filter(({ name }) => name !== missing)

function body(problem: Problem, kind: Kind, operation: number, data = 'a'): string {
  const result = kind.result(data, operation)
  return hasState(problem) ? `(state.total += ${result})` : result
}

function classOf(kind: Kind, methods: string[] = [], heritage = ''): string {
  return `class ${typeOf(kind)}${heritage} {
${lines(kind.fields, (field) => `  «${field}: number»`)}
  constructor(${kind.fields.map((field) => `${field}«: number»`).join(', ')}) {
${lines(kind.fields, (field) => `    this.${field} = ${field}`)}
  }${methods.map((method) => `\n  ${method}`).join('')}
}`
}

function union({ family, kinds }: Problem): string {
  const member = (kind: Kind) => kind.thing?.type ?? `{ kind: '${kind.name}'; ${fieldTypes(kind)} }`
  return `«type ${family} =\n${lines(kinds, (kind) => `  | ${member(kind)}`)}»`
}

const ownClasses = ({ start, kinds }: Problem) => (start === 'classes' ? lines(kinds, (kind) => classOf(kind)) : '')

/** Runs one statement for the kind of `a`: by a `switch` on its tag, or else by a chain of tests. */
export function branch(problem: Problem, statement: (kind: Kind, index: number) => string): string {
  const kinds = handled(problem)
  const unknown = "«a satisfies never; »throw new TypeError('unknown kind')"
  if (kinds[0]!.thing) {
    return `${lines(kinds, (kind, index) => `  if (${kind.thing!.test}) ${statement(kind, index)}`)}\n  ${unknown}`
  }
  return `  switch (a.kind) {
${lines(kinds, (kind, index) => `    case '${kind.name}': ${statement(kind, index)}`)}
    default: ${unknown}
  }`
}

/** A form in which each operation is one function of what the reader has. */
function functions(problem: Problem, declare: (name: string, operation: number) => string): Form {
  return {
    given: ownClasses(problem) || union(problem),
    declarations: lines(problem.operations, declare),
    make: item,
    call: plainCall(problem),
  }
}

function branching(problem: Problem): Form {
  return functions(problem, (name, operation) => {
    const cases = branch(problem, (kind) => `return ${body(problem, kind, operation)}`)
    return `function ${name}(${parameters(problem)}) {\n${cases}\n}`
  })
}

function matching(problem: Problem): Form {
  const declare = (name: string, operation: number) => `const ${name} = (${parameters(problem)}) =>
  match(a, {
${lines(handled(problem), (kind) => `    ${kind.name}: (a) => ${body(problem, kind, operation)},`)}
  })`
  return { ...functions(problem, declare), imports: ['match'] }
}

function tsPattern(problem: Problem): Form {
  const declare = (name: string, operation: number) => `const ${name} = (${parameters(problem)}) =>
  match(a)
${lines(handled(problem), (kind) => `    .with({ kind: '${kind.name}' }, (a) => ${body(problem, kind, operation)})`)}
    .exhaustive()`
  return { ...functions(problem, declare), imports: ['match'] }
}

function typedFunction(problem: Problem): Form {
  const declare = (name: string, operation: number) => `const ${name} = typed('${name}', {
${lines(handled(problem), (kind) => `  '${kind.name}, Object': (a, state) => ${body(problem, kind, operation)},`)}
})`
  const types = lines(problem.kinds, ({ name }) => `  { name: '${name}', test: (a) => a.kind === '${name}' },`)
  return { ...functions(problem, declare), imports: 'typed', given: `typed.addTypes([\n${types}\n], 'number')` }
}

function methods(problem: Problem): Form {
  const { family, kinds, operations, missing } = problem
  const [parameter, argument] = hasState(problem) ? [`state«: ${STATE}»`, 'state'] : ['', '']
  const methodsOf = (kind: Kind) =>
    operations.map((name, operation) => `${name}(${parameter}) { return ${body(problem, kind, operation, 'this')} }`)
  const given = `«interface ${family} {\n${lines(operations, (name) => `  ${name}(${parameter.replace(/[«»]/g, '')}): number`)}\n}»
${lines(kinds, (kind) => classOf(kind, kind.name === missing ? [] : methodsOf(kind), `« implements ${family}»`))}`
  return { given, declarations: '', make: instance, call: (name) => `value.${name}(${argument})` }
}

/** A class for each operation, which keeps its own state. */
function visitors(problem: Problem, heritage: string, dataType: (kind: Kind) => string) {
  const declare = (name: string, operation: number) => `class ${upperFirst(name)}« implements ${heritage}» {
  total = 0
${lines(handled(problem), (kind) => `  ${kind.name}(a«: ${dataType(kind)}») { this.total += ${kind.result('a', operation)} }`)}
}`
  return {
    declarations: lines(problem.operations, declare),
    call: () => 'value.accept(state)',
    state: (name: string) => `new ${upperFirst(name)}()`,
  }
}

function accepting(problem: Problem): Form {
  const given = `«interface Visitor {\n${lines(problem.kinds, (kind) => `  ${kind.name}(a: ${typeOf(kind)}): void`)}\n}»
${lines(problem.kinds, (kind) => classOf(kind, [`accept(visitor«: Visitor») { visitor.${kind.name}(this) }`]))}`
  return { given, make: instance, ...visitors(problem, 'Visitor', typeOf) }
}

/** A family and operations. A package that cannot take a thing with no tag gets it in a field of a value. */
function contract(problem: Problem, strategy: string): Form {
  const { start, family, kinds, operations } = problem
  const takes = TAKEN_BY[start].includes(strategy)
  const boxes = !takes && kinds[0]!.thing !== undefined
  const definer = !takes || !kinds[0]!.thing ? 'kind' : strategy === 'type-erasure' ? 'foreign' : 'adopt'
  const define = (kind: Kind) =>
    definer === 'kind'
      ? `kind«<{ ${boxes ? `thing: ${typeOf(kind)}` : fieldTypes(kind)} }>»()`
      : `${definer}(${kind.thing!.recogniser})`
  const valueOf = ({ name }: Kind, fields: string) =>
    strategy === 'union-dispatch'
      ? `{ kind: '${name}'« as const», ${fields} }`
      : `${family}.make('${name}', { ${fields} })`
  const data = boxes ? '{ thing: a }' : 'a'
  const [builder, further] = hasState(problem) ? [`.takes«<[state: ${STATE}]>»()`, ', state'] : ['', '']
  const declare = (
    name: string,
    operation: number,
  ) => `const ${name} = operation('${name}', ${family})${builder}.cases({
${lines(handled(problem), (kind) => `  ${kind.name}: (${data}${further}) => ${body(problem, kind, operation)},`)}
})`
  const declareFamily = `const ${family} = family('${family}', {\n${lines(kinds, (kind) => `  ${kind.name}: ${define(kind)},`)}\n})`
  const form: Form = {
    imports: ['family', definer, 'operation'],
    given: ownClasses(problem),
    declarations: `${declareFamily}\n${lines(operations, declare)}`,
    make: (kind, args) => (hasState(problem) ? valueOf(kind, fieldValues(kind, args)) : item(kind, args)),
    call: plainCall(problem),
  }
  if (boxes) {
    const cases = branch(problem, (kind) => `return ${valueOf(kind, 'thing: a')}`)
    return { ...form, convert: `(a«: ${kinds.map(typeOf).join(' | ')}») => {\n${cases}\n}` }
  }
  if (!hasState(problem))
    return takes ? form : { ...form, convert: `(a«: (typeof items)[number]») => ${family}.from(a)` }
  if (!takes) return form
  const own = visitors(problem, `Visitor<typeof ${family}>`, (kind) => `{ ${fieldTypes(kind)} }`)
  const imports = ['family', 'kind«, type Visitor»']
  return { ...form, ...own, imports, declarations: `${declareFamily}\n${own.declarations}` }
}

const OTHERS: Record<string, (problem: Problem) => Form> = {
  methods,
  accept: accepting,
  'ts-pattern': tsPattern,
  'typed-function': typedFunction,
}

export function formOf(problem: Problem, { id, role, strategy }: Author): Form {
  if (role === 'compiled') return matching(problem)
  return strategy === undefined ? (OTHERS[id] ?? branching)(problem) : contract(problem, strategy)
}
