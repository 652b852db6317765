import {
  access,
  eachKind,
  lines,
  pairBody,
  plainData,
  quote,
  type Argument,
  type FamilyModel,
  type OperationModel,
  type Style,
} from './style.ts'

/** An object's keys cannot tell `1` from `'1'`, so such tags need a Map. */
const needsMap = ({ kinds }: FamilyModel) =>
  new Set(kinds.map(({ tag }) => String(tag))).size < kinds.length || kinds.some(({ tag }) => tag === '__proto__')

function table(family: FamilyModel, data: string, entry: (argument: Argument) => string): string {
  return needsMap(family)
    ? `new Map([\n${eachKind(family, data, (each) => `  [${quote(each.kind.tag)}, ${entry(each)}],`)}\n])`
    : `{\n${eachKind(family, data, (each) => `  ${quote(String(each.kind.tag))}: ${entry(each)},`)}\n}`
}

function lookUp(family: FamilyModel, data: string): string {
  return needsMap(family) ? `.get(${access(data, family.tag)})` : `[${access(data, family.tag)}]`
}

function declareOperation(operation: OperationModel): string {
  const { name, family } = operation
  if (!operation.second) {
    return `
const ${name}Table = ${table(family, 'a', (a) => `(a) => (${operation.body(a, tableStyle)})`)}
const ${name} = (a) => ${name}Table${lookUp(family, 'a')}(a)`
  }
  const row = (a: Argument) =>
    table(operation.second, 'b', (b) => `(a, b) => (${pairBody(operation, a, b, tableStyle)})`)
  return `
const ${name}Table = ${table(family, 'a', row)}
const ${name} = (a, b) => ${name}Table${lookUp(family, 'a')}${lookUp(operation.second, 'b')}(a, b)`
}

/** Plain objects, and for each operation a table of handlers keyed by tag. */
export const tableStyle: Style = { ...plainData, declare: ({ operations }) => lines(operations, declareOperation) }
