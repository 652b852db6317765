// The one place where written-out source meets typed code: `subjectOf` writes a function that returns a `Subject`.
import type { Code } from './code.ts'
import { styleOf, type Entrant } from './entrant.ts'
import { passName, SUM, type Loop } from './loops.ts'
import { access, lines, literal, quote, type FamilyModel, type KindModel, type OperationModel } from './style.ts'
import { switchOnTag } from './switch.ts'

/** A contender's value. Only its own subject knows what is in it. */
export type Value = object
export type Maker = (x: number, y: number) => Value

/** As much of a collection as programs use. A packed collection and a view of either are held as one too. */
export interface Members {
  readonly size: number
  add(value: Value): number
  get(id: number): Value | undefined
  delete(id: number): boolean
  grouped(): Members
  entries(): Iterable<[number, Value]>
  sum(operation: unknown): number
}

/** A model, as one contender's expert would write it. `Result` is what a pass gives. */
export interface Subject<Result = number> {
  /** For each kind, the contender's own way to make a value. */
  makers: readonly Maker[]
  /** For each kind, the same as plain tagged data. */
  literals: readonly Maker[]
  from(this: void, data: object): Value
  data(this: void, value: Value): object
  operations: readonly ((...values: Value[]) => unknown)[]
  /** Puts values in what the contender's passes run over: an array, arrays by kind, or a collection. */
  hold(this: void, values: Value[]): object
  /** For each operation, a pass over what `hold` gives. */
  passes: readonly ((held: object) => Result)[]
  /** A new and empty collection, packed for a packed contender. Absent for hand-written code and peers. */
  collect?(this: void): Members
}

/** Declares the families and operations. It is a function so that declaring can be timed. */
export type Define<Result = number> = () => Subject<Result>

/** Who holds the loop: the program, or a collection. A contender with no collections always loops. */
export type Way = 'loop' | 'ordered' | 'grouped'

export interface SubjectModel {
  /** The family of the members. Those that the operations name are declared too. */
  family: FamilyModel
  operations: readonly OperationModel[]
  /** By default `SUM`. */
  loop?: Loop
  /** By default `loop`. */
  way?: Way
  /** The expression for each field of a kind, from `x` and `y`. Without it there are no makers. */
  fields?(this: void, kind: KindModel): string[]
  /** Functions that the handlers call, and the URL of their module. */
  uses?: { names: readonly string[]; module: string }
}

type Holding = Way | Exclude<Entrant['holds'], 'collection' | undefined>

function holdingOf({ holds }: Entrant, way: Way): Holding {
  return holds === 'collection' ? way : (holds ?? 'loop')
}

function holdByKind(family: FamilyModel, copies: boolean): string {
  const copy = (kind: KindModel, index: number) => {
    const fields = kind.fields.map((field) => access('a', field))
    return `byKind[${index}].map((a) => (${literal(family, kind, fields)})),`
  }
  return `{
  const byKind = [${family.kinds.map(() => '[]').join(', ')}]
  for (let i = 0; i < values.length; i++) {
    const a = values[i]
    ${switchOnTag(family, 'a', ({ index }) => `byKind[${index}].push(a); break`)}
  }
  return ${copies ? `[${lines(family.kinds, copy)}]` : 'byKind'}
}`
}

function holdSource(holding: Holding, family: FamilyModel): string {
  if (holding === 'loop') return 'values'
  if (holding === 'packed') return `packed(${family.name}, values)`
  if (holding === 'ordered') return `collection(${family.name}, values)`
  if (holding === 'grouped') return `collection(${family.name}, values).grouped()`
  return holdByKind(family, holding === 'copies-by-kind')
}

function passSource(entrant: Entrant, holding: Holding, loop: Loop, operation: OperationModel): string {
  const declare = (body: string) => `function ${passName(operation.name)}(members) {\n  ${body.trim()}\n}`
  if (holding === 'loop') return declare(loop.overArray(operation, styleOf(entrant)))
  if (holding.endsWith('by-kind') && loop.byKind) {
    const { helpers, body } = loop.byKind(operation, styleOf(entrant))
    return `${helpers}\n${declare(body)}`
  }
  if (!holding.endsWith('by-kind') && loop.method) return declare(`return members.${loop.method}(${operation.name})`)
  throw new Error(`${entrant.id} has no such pass.`)
}

/** Writes a model out in an entrant's style, for a program that takes a `Define`. */
export function subjectOf<Result>(entrant: Entrant, model: SubjectModel): Code<Define<Result>> {
  const { family, operations, loop = SUM, way = 'loop', fields, uses } = model
  const style = styleOf(entrant)
  const holding = holdingOf(entrant, way)
  const named = operations.flatMap((operation) => [operation.family, operation.second ?? family])
  const makers = (make: typeof literal) =>
    fields ? lines(family.kinds, (kind) => `    (x, y) => (${make(family, kind, fields(kind))}),`) : ''
  const call = ({ name, second }: OperationModel) =>
    second ? `(a, b) => ${style.call(name, 'a', 'b')}` : `(a) => ${style.call(name, 'a')}`
  const collect = { collection: 'collection', packed: 'packed' }[entrant.holds as string]

  const declarations = `${style.imports}
${holding === 'packed' ? `import { packed } from ${quote(entrant.module ?? '')}` : ''}
${uses ? `import { ${uses.names.join(', ')} } from ${quote(uses.module)}` : ''}
function define() {
${style.declare({ families: [...new Set([family, ...named])], operations })}
${lines(operations, (operation) => passSource(entrant, holding, loop, operation))}
return {
  makers: [\n${makers(style.make)}\n  ],
  literals: [\n${makers(literal)}\n  ],
  from: (data) => ${style.from(family, 'data')},
  data: (value) => ${style.data(family, 'value')},
  operations: [${operations.map(call).join(', ')}],
  hold: (values) => ${holdSource(holding, family)},
  passes: [${operations.map(({ name }) => passName(name)).join(', ')}],
  ${collect ? `collect: () => ${collect}(${family.name}),` : ''}
}
}`
  return { label: entrant.label, declarations, expression: 'define' }
}
