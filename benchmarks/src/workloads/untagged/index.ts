import { handWritten, type Entrant } from '../../contenders/entrant.ts'
import { eachKind, lines, plainData, quote } from '../../contenders/style.ts'
import type { Argument, FamilyModel, Style } from '../../contenders/style.ts'
import { subjectOf } from '../../contenders/subject.ts'
import { switchOnTag } from '../../contenders/switch.ts'
import type * as programs from '../synthetic/dispatch.program.ts'
import { factor } from '../synthetic/model.ts'
import { operationNames, programsIn, USUAL, type Suite, type WorkloadDefinition } from '../workload.ts'

const entry = programsIn<typeof programs>('synthetic/dispatch')

const primitive = (name: string) => ({ foreign: quote(name), test: `typeof a === ${quote(name)}` })
const instance = (name: string) => ({ foreign: name, test: `a instanceof ${name}` })

/** For each kind: how it is recognised, how it is made from the number `x`, and a number that is read from it. */
const THINGS = [
  { name: 'text', ...primitive('string'), make: 'String(x)', read: 'a.length' },
  { name: 'number', ...primitive('number'), make: 'x', read: 'a' },
  { name: 'flag', ...primitive('boolean'), make: 'x > 50', read: '(a ? 2 : 1)' },
  { name: 'big', ...primitive('bigint'), make: 'BigInt(Math.floor(x))', read: '(a > 50n ? 2 : 1)' },
  { name: 'nothing', foreign: quote('null'), test: 'a === null', make: 'null', read: '1' },
  { name: 'list', ...instance('Array'), make: '[x]', read: 'a[0]' },
  { name: 'date', ...instance('Date'), make: 'new Date(x)', read: 'a.getTime()' },
  { name: 'set', ...instance('Set'), make: 'new Set([x])', read: 'a.size' },
  { name: 'money', ...instance('Money'), make: 'new Money(x)', read: 'a.amount' },
]

const family: FamilyModel = {
  name: 'Thing',
  tag: 'kind',
  kinds: THINGS.map(({ name }) => ({ name, tag: name, fields: ['x'] })),
}

const operations = operationNames().map((name, operation) => ({
  name,
  family,
  body: ({ index }: Argument) => `${THINGS[index]!.read} * ${factor(index, operation)} + 0.125`,
}))

type Operation = (typeof operations)[number]

/** Every contender gets the same things, with no tag and no wrapping. */
function untaggedStyle(imports: string, setUp: string, declare: (operation: Operation) => string): Style {
  const declarations = `class Money { constructor(amount) { this.amount = amount } }
function toThing(data) {
  const { x } = data
  ${switchOnTag(family, 'data', ({ index }) => `return ${THINGS[index]!.make}`)}
}
${setUp}
${lines(operations, declare)}`
  return { ...plainData, imports, declare: () => declarations, from: (_, data) => `toThing(${data})` }
}

const cases = (operation: Operation) =>
  `{\n${eachKind(family, 'a', (a) => `  ${a.kind.name}: (a) => ${operation.body(a)},`)}\n}`

function styleFor({ role, module }: Entrant): Style {
  if (module === undefined) {
    return untaggedStyle(
      '',
      '',
      (operation) => `function ${operation.name}(a) {
${eachKind(family, 'a', (a) => `  if (${THINGS[a.index]!.test}) return ${operation.body(a)}`)}
  throw new TypeError('unknown kind')
}`,
    )
  }
  if (role === 'peer') {
    return untaggedStyle(
      `import typed from ${quote(module)}`,
      `typed.clear()\ntyped.addTypes([\n${lines(THINGS, ({ name, test }) => `  { name: ${quote(name)}, test: (a) => ${test} },`)}\n])`,
      (operation) => `const ${operation.name} = typed(${quote(operation.name)}, ${cases(operation)})`,
    )
  }
  return untaggedStyle(
    `import { family, foreign, operation } from ${quote(module)}`,
    `const Thing = family('Thing', {\n${lines(THINGS, ({ name, foreign }) => `  ${name}: foreign(${foreign}),`)}\n})`,
    (operation) => `const ${operation.name} = operation(${quote(operation.name)}, Thing).cases(${cases(operation)})`,
  )
}

const untaggedCall: WorkloadDefinition = {
  id: 'untagged',
  title: 'One call on things with no tag',
  description:
    'Strings, numbers, booleans, bigints, null, arrays, dates, sets and instances of a class, each taken as it is.',
  group: 'synthetic',
  unit: 'call',
  baseline: 'chain',
  program(setting, entrant) {
    const spelt = { ...entrant, style: styleFor(entrant), holds: undefined }
    return {
      ...entry('sum', { setting }, subjectOf(spelt, { family, operations, fields: () => ['x'] })),
      units: setting.members,
      timing: 'steady',
    }
  },
}

const { members, order, numbers } = USUAL
const CONTENDERS = ['type-erasure', 'chain', 'typed-function']

/** Dispatch on what cannot be tagged. No release recognises such things. */
export const untagged: Suite = {
  workloads: [untaggedCall],
  contenders: () => [handWritten('chain', 'hand-written typeof and instanceof chain')],
  cells: {
    check: () => [{ workload: untaggedCall, contenders: CONTENDERS, kinds: THINGS.length, members, order, numbers }],
  },
}
