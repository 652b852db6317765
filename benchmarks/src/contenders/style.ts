// A workload states its problem once, as a model. A style writes that model out as the source its own expert would.
// Source, and not closures, because closures made from one function literal share the engine's type feedback.

export interface KindModel {
  /** An identifier, unique in the whole model. */
  name: string
  tag: string | number | boolean
  fields: readonly string[]
}

export interface FamilyModel {
  name: string
  tag: string
  kinds: readonly KindModel[]
}

/** One dispatched argument as a handler sees it. */
export interface Argument {
  kind: KindModel
  /** The kind's place in its family. */
  index: number
  /** The expression for the argument's data, such as `a` or `this`. */
  data: string
}

export interface UnaryModel {
  name: string
  family: FamilyModel
  second?: undefined
  /** Whether it is a reducer, which takes `state` before its argument. Only `switch`, `match` and ts-pattern write one. */
  reduces?: boolean
  /** The expression that the handler returns. */
  body(a: Argument, style: Style): string
}

export interface BinaryModel {
  name: string
  family: FamilyModel
  second: FamilyModel
  /** The body is then asked only for pairs in declared order. */
  symmetric?: boolean
  body(a: Argument, b: Argument, style: Style): string
}

export type OperationModel = UnaryModel | BinaryModel

export interface Model {
  families: readonly FamilyModel[]
  operations: readonly OperationModel[]
}

/** How one contender spells a model. Every member returns JavaScript source. */
export interface Style {
  imports: string
  /** Declares the families and the operations. */
  declare(model: Model): string
  /** A new value, from one expression for each of the kind's fields. */
  make(this: void, family: FamilyModel, kind: KindModel, fields: readonly string[]): string
  /** The value for plain tagged data. */
  from(family: FamilyModel, data: string): string
  data(family: FamilyModel, value: string): string
  call(operation: string, ...values: string[]): string
}

/** Text from outside, such as a tag in a user's file, enters source only through here. */
export const quote = (text: string | number | boolean): string => JSON.stringify(text)

const isIdentifier = (name: string) => /^[A-Za-z_$][\w$]*$/.test(name)

export function access(object: string, field: string): string {
  return isIdentifier(field) ? `${object}.${field}` : `${object}[${quote(field)}]`
}

export function lines<T>(items: readonly T[], write: (item: T, index: number) => string): string {
  return items.map(write).join('\n')
}

/** One line for each kind of a family, given as the argument called `data`. */
export function eachKind(family: FamilyModel, data: string, write: (argument: Argument) => string): string {
  return lines(family.kinds, (kind, index) => write({ kind, index, data }))
}

/** The body for any pair of kinds, for styles that must write a symmetric operation out in full. */
export function pairBody(operation: BinaryModel, a: Argument, b: Argument, style: Style): string {
  return operation.symmetric && a.index > b.index ? operation.body(b, a, style) : operation.body(a, b, style)
}

export const parametersOf = ({ reduces }: UnaryModel) => (reduces ? 'state, a' : 'a')

export function fieldList(kind: KindModel, fields: readonly string[]): string[] {
  return kind.fields.map((field, index) => `${field}: ${fields[index]}`)
}

export function literal(family: FamilyModel, kind: KindModel, fields: readonly string[]): string {
  return `{ ${[`${family.tag}: ${quote(kind.tag)}`, ...fieldList(kind, fields)].join(', ')} }`
}

/** What all styles over plain tagged objects have in common. */
export const plainData: Omit<Style, 'declare'> = {
  imports: '',
  make: literal,
  from: (_, data) => data,
  data: (_, value) => value,
  call: (operation, ...values) => `${operation}(${values.join(', ')})`,
}
