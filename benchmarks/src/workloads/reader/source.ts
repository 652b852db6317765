// Whole programs, from a form and a way to pass over its values.
import { lines } from '../../contenders/style.ts'
import { branch, formOf, item, type Author, type Form } from './forms.ts'
import type { Kind, Problem, WayId } from './problem.ts'

const tidy = (source: string) =>
  `${source
    .replace(/^ +\n/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .trim()}\n`
export const asTypeScript = (source: string) => tidy(source.replace(/[«»]/g, ''))
export const asJavaScript = (source: string) => tidy(source.replace(/«[^»]*»/g, ''))

interface Passing {
  imports: string[]
  /** The expression for what passes run over, from an array of values. */
  hold(values: string): string
  /** Statements that leave in `total` what an operation makes of `members`. */
  pass(name: string, operation: number): string
}

function ownLoop({ start }: Problem, form: Form): Passing {
  const pass = (name: string) =>
    start === 'nodes'
      ? `const state = ${form.state?.(name) ?? '{ total: 0 }'}\nfor (const value of members) ${form.call(name)}\nconst { total } = state`
      : `let total = 0\nfor (const value of members) total += ${form.call(name)}`
  return { imports: [], hold: (values) => values, pass }
}

function collected({ family }: Problem, way: WayId): Passing {
  return {
    imports: [way === 'packed' ? 'packed' : 'collection'],
    hold: (values) =>
      way === 'packed' ? `packed(${family}, ${values}, { live: true })` : `collection(${family}, ${values}).grouped()`,
    pass: (name) => `const total = members.sum(${name})`,
  }
}

/** By hand: an array of each kind's members, or a typed array of each of its fields, and a function for each kind. */
function byKind(problem: Problem, way: WayId): Passing {
  const isPacked = way === 'packed'
  const listsOf = ({ name, fields }: Kind) => (isPacked ? fields : [name])
  const lists = problem.kinds.flatMap(listsOf)
  const store = (kind: Kind) => listsOf(kind).map((list) => `${list}s.push(${isPacked ? `a.${list}` : 'a'})`)
  const hold = (values: string) => `((values) => {
const ${lists.map((list) => `${list}s = []`).join(', ')}
for (const a of values) {
${branch(problem, (kind) => `{ ${store(kind).join('; ')}; continue }`)}
}
return { ${lists.map((list) => (isPacked ? `${list}s: new Float64Array(${list}s)` : `${list}s`)).join(', ')} }
})(${values})`
  const loop = (kind: Kind, operation: number) => {
    const own = listsOf(kind).map((list) => `${list}s`)
    const result = isPacked ? kind.result('a', operation).replace(/a\.(\w+)/g, '$1s[i]') : kind.result('a', operation)
    const step = isPacked ? `sum += ${result}` : `{ const a = ${own[0]}[i]; sum += ${result} }`
    return `(({ ${own.join(', ')} }) => { let sum = 0; for (let i = 0; i < ${own[0]}.length; i++) ${step}; return sum })(members)`
  }
  const pass = (_: string, operation: number) =>
    `const total = ${problem.kinds.map((kind) => loop(kind, operation)).join(' +\n')}`
  return { imports: [], hold, pass }
}

/** The hand-written rivals of a grouped and of a packed pass. */
export const BY_KIND = { grouped: 'per-kind', packed: 'typed-arrays' }

function partsOf(problem: Problem, author: Author, way: WayId) {
  const form = formOf(problem, author)
  const loops = way === 'match' || way === 'calls'
  const passing = Object.values(BY_KIND).includes(author.id)
    ? byKind(problem, way)
    : loops || author.strategy === undefined
      ? ownLoop(problem, form)
      : collected(problem, way)
  const { imports } = form
  const names = Array.isArray(imports) ? `{ ${[...imports, ...passing.imports].sort().join(', ')} }` : imports
  return {
    form,
    passing,
    imports: names ? `import ${names} from '${author.package ?? author.id}'` : '',
    convert: form.convert ? `const toValue = ${form.convert}` : '',
    enter: (items: string) => passing.hold(form.convert ? `${items}.map(toValue)` : items),
  }
}

/** A whole program as its reader would write it, which prints the first operation's total for one value of each kind. */
export function listing(problem: Problem, author: Author, way: WayId): string {
  const { form, passing, imports, convert, enter } = partsOf(problem, author, way)
  const values = problem.kinds.map((kind) => form.make(kind, ['2', '3']))
  const list = values.length > 2 ? `[\n${lines(values, (value) => `  ${value},`)}\n]` : `[${values.join(', ')}]`
  const isTagged = problem.start === 'plain' || form.given.startsWith('«type')
  const items = isTagged ? list.replace(/(kind: '\w+'),/g, '$1« as const»,') : list
  const members =
    enter('items') === 'items' ? `members = ${items}` : `items = ${items}\nconst members = ${enter('items')}`
  const pass = passing.pass(problem.operations[0]!, 0)
  return [imports, form.given, form.declarations, convert, `const ${members}\n${pass}\nconsole.log(total)`].join('\n\n')
}

/** Declares `reader`, for reader.program.ts. */
export function readerModule(problem: Problem, author: Author, way: WayId): string {
  const { form, passing, imports, convert, enter } = partsOf(problem, author, way)
  const makers = (make: Form['make']) =>
    `[\n${lines(problem.kinds, (kind) => `(x, y) => (${make(kind, ['x', 'y'])}),`)}\n]`
  const pass = (name: string, operation: number) => `(members) => {\n${passing.pass(name, operation)}\nreturn total\n},`
  return `${imports}
${form.given}
function define() {
${form.declarations}
${convert}
return {
makers: ${problem.start === 'nodes' ? makers(form.make) : '[]'},
enter: (items) => ${enter('items')},
passes: [\n${lines(problem.operations, pass)}\n],
}
}
const reader = { define, makers: ${problem.start === 'nodes' ? 'undefined' : makers(item)} }`
}
