// The one place where written-out source meets typed code: `subjectOf` writes a function that returns a `Subject`.
import type { Code } from './code.ts'
import { styleOf, type Entrant } from './entrant.ts'
import { passName, SUM, type Loop } from './loops.ts'
import { lines, literal, quote, type FamilyModel, type KindModel, type OperationModel } from './style.ts'
import { switchOnTag } from './switch.ts'

/** A contender's value. Only its own subject knows what is in it. */
export type Value = object
export type Maker = (x: number, y: number) => Value

/** As much of a collection as programs use. A packed collection and a view of either are held as one too. */
export interface Members {
  add(value: Value): number
  grouped(): Members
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

/** Declares the families and operations. */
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

function holdByKind(family: FamilyModel): string {
  return `{
  const byKind = [${family.kinds.map(() => '[]').join(', ')}]
  for (let i = 0; i < values.length; i++) {
    const a = values[i]
    ${switchOnTag(family, 'a', ({ index }) => `byKind[${index}].push(a); break`)}
  }
  return byKind
}`
}

export const isPacked = ({ holds }: Entrant) => holds === 'packed' || holds === 'live'

/** The call that puts `values` in an entrant's sort of collection. */
export function collectionOf(entrant: Entrant, family: FamilyModel, values = 'values'): string {
  const options = entrant.holds === 'live' ? ', { live: true }' : ''
  return `${isPacked(entrant) ? 'packed' : 'collection'}(${family.name}, ${values}${options})`
}

function holdSource(entrant: Entrant, holding: Holding, family: FamilyModel): string {
  if (holding === 'loop') return 'values'
  if (holding === 'by-kind') return holdByKind(family)
  return collectionOf(entrant, family) + (holding === 'grouped' ? '.grouped()' : '')
}

function passSource(entrant: Entrant, holding: Holding, loop: Loop, operation: OperationModel): string {
  const declare = (body: string) => `function ${passName(operation.name)}(members) {\n  ${body.trim()}\n}`
  if (holding === 'loop') return declare(loop.overArray(operation, styleOf(entrant)))
  if (holding === 'by-kind' && loop.byKind) {
    const { helpers, body } = loop.byKind(operation, styleOf(entrant))
    return `${helpers}\n${declare(body)}`
  }
  if (holding !== 'by-kind' && loop.method) return declare(`return members.${loop.method}(${operation.name})`)
  throw new Error(`${entrant.id} has no such pass.`)
}

/** The source of a `Define`, called `define`, without its imports. */
function defineSource(entrant: Entrant, model: SubjectModel): string {
  const { family, operations, loop = SUM, way = 'loop', fields } = model
  const style = styleOf(entrant)
  const holding = holdingOf(entrant, way)
  const named = operations.flatMap((operation) => [operation.family, operation.second ?? family])
  const makers = (make: typeof literal) =>
    fields ? lines(family.kinds, (kind) => `    (x, y) => (${make(family, kind, fields(kind))}),`) : ''
  const call = ({ name, second }: OperationModel) =>
    second ? `(a, b) => ${style.call(name, 'a', 'b')}` : `(a) => ${style.call(name, 'a')}`
  const collects = entrant.holds === 'collection' || isPacked(entrant)

  return `function define() {
${style.declare({ families: [...new Set([family, ...named])], operations })}
${lines(operations, (operation) => passSource(entrant, holding, loop, operation))}
return {
  makers: [\n${makers(style.make)}\n  ],
  literals: [\n${makers(literal)}\n  ],
  from: (data) => ${style.from(family, 'data')},
  data: (value) => ${style.data(family, 'value')},
  operations: [${operations.map(call).join(', ')}],
  hold: (values) => ${holdSource(entrant, holding, family)},
  passes: [${operations.map(({ name }) => passName(name)).join(', ')}],
  ${collects ? `collect: () => ${collectionOf(entrant, family, '[]')},` : ''}
}
}`
}

/** Writes a model out in an entrant's style, for a program that takes a `Define`. */
export function subjectOf<Result>(entrant: Entrant, model: SubjectModel): Code<Define<Result>> {
  const { uses } = model
  const declarations = `${styleOf(entrant).imports}
${isPacked(entrant) ? `import { packed } from ${quote(entrant.module ?? '')}` : ''}
${uses ? `import { ${uses.names.join(', ')} } from ${quote(uses.module)}` : ''}
${defineSource(entrant, model)}`
  return { label: entrant.label, declarations, expression: 'define' }
}
