import {
  eachKind,
  lines,
  literal,
  pairBody,
  plainData,
  type Argument,
  type FamilyModel,
  type OperationModel,
  type Style,
} from './style.ts'
import { switchOnTag } from './switch.ts'

function entriesFor(operation: OperationModel, family: FamilyModel, self: Argument): string[] {
  const { name } = operation
  if (!operation.second) {
    return operation.family === family ? [`  ${name}: (a) => (${operation.body(self, handlesStyle)}),`] : []
  }
  if (operation.family !== family) return []
  const row = eachKind(operation.second, 'b', (b) => `    (a, b) => (${pairBody(operation, self, b, handlesStyle)}),`)
  return [`  ${name}: [\n${row}\n  ],`]
}

function declareTables(family: FamilyModel, operations: readonly OperationModel[]): string {
  const table = (self: Argument) => `
const ${self.kind.name} = {
  index: ${self.index},
${operations.flatMap((operation) => entriesFor(operation, family, self)).join('\n')}
}`
  return `${eachKind(family, 'a', table)}
function to${family.name}(data) {
  ${switchOnTag(family, 'data', ({ kind }) => `return new Handle(data, ${kind.name})`)}
}`
}

const declareCall = ({ name, second }: OperationModel) =>
  second
    ? `const ${name} = (a, b) => a.table.${name}[b.table.index](a.data, b.data)`
    : `const ${name} = (a) => a.table.${name}(a.data)`

/** The twin of type-erasure: a handle of one shape that holds the untouched object and its kind's table. */
export const handlesStyle: Style = {
  imports: '',
  declare: ({ families, operations }) => `
class Handle {
  constructor(data, table) {
    this.data = data
    this.table = table
  }
}
${lines(families, (family) => declareTables(family, operations))}
${lines(operations, declareCall)}`,
  make: (family, kind, fields) => `new Handle(${literal(family, kind, fields)}, ${kind.name})`,
  from: (family, data) => `to${family.name}(${data})`,
  data: (_, value) => `${value}.data`,
  call: plainData.call,
}
