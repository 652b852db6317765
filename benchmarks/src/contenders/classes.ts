import {
  access,
  eachKind,
  lines,
  pairBody,
  type Argument,
  type FamilyModel,
  type OperationModel,
  type Style,
} from './style.ts'
import { switchOnTag } from './switch.ts'

const instances: Omit<Style, 'declare' | 'call'> = {
  imports: '',
  make: (_, kind, fields) => `new ${kind.name}(${fields.join(', ')})`,
  from: (family, data) => `to${family.name}(${data})`,
  data: (_, value) => value,
}

/** One class for each kind, and a function that makes an instance from plain data. */
function declareClasses(family: FamilyModel, methods: (self: Argument) => string): string {
  const declareClass = (self: Argument) => `
class ${self.kind.name} {
  constructor(${self.kind.fields.map((_, index) => `field${index}`).join(', ')}) {
${lines(self.kind.fields, (field, index) => `    ${access('this', field)} = field${index}`)}
  }
${methods(self)}
}`
  const construct = ({ kind }: Argument) =>
    `return ${instances.make(
      family,
      kind,
      kind.fields.map((field) => access('data', field)),
    )}`
  return `${eachKind(family, 'this', declareClass)}
function to${family.name}(data) {
  ${switchOnTag(family, 'data', construct)}
}`
}

function methodsFor(operation: OperationModel, family: FamilyModel, self: Argument): string[] {
  const { name } = operation
  if (!operation.second) {
    return operation.family === family ? [`  ${name}() { return ${operation.body(self, methodsStyle)} }`] : []
  }
  const first = `  ${name}(b) { return b.${name}With${self.kind.name}(this) }`
  const second = () =>
    eachKind(
      operation.family,
      'a',
      (a) => `  ${name}With${a.kind.name}(a) { return ${pairBody(operation, a, self, methodsStyle)} }`,
    )
  return [...(operation.family === family ? [first] : []), ...(operation.second === family ? [second()] : [])]
}

/** The twin of vtable-classes: a method for each operation, and double dispatch for a second argument. */
export const methodsStyle: Style = {
  ...instances,
  declare: ({ families, operations }) =>
    lines(families, (family) =>
      declareClasses(family, (self) =>
        operations.flatMap((operation) => methodsFor(operation, family, self)).join('\n'),
      ),
    ),
  call: (operation, self, ...others) => `${self}.${operation}(${others.join(', ')})`,
}

function declareVisitor(operation: OperationModel): string {
  const { name, family } = operation
  if (!operation.second) {
    return `
const ${name} = {
${eachKind(family, 'a', (a) => `  visit${a.kind.name}(a) { return ${operation.body(a, acceptStyle)} },`)}
}`
  }
  const row = (a: Argument) => `
const ${name}With${a.kind.name} = {
${eachKind(operation.second, 'b', (b) => `  visit${b.kind.name}(b, a) { return ${pairBody(operation, a, b, acceptStyle)} },`)}
}`
  return `${eachKind(family, 'a', row)}
const ${name} = {
${eachKind(family, 'a', ({ kind }) => `  visit${kind.name}(a, b) { return b.accept(${name}With${kind.name}, a) },`)}
}`
}

/** The twin of visitor: `accept`, a visitor object for each operation, and a visitor of visitors for two arguments. */
export const acceptStyle: Style = {
  ...instances,
  declare({ families, operations }) {
    const other = operations.some((operation) => operation.second) ? ', other' : ''
    const accept = ({ kind }: Argument) =>
      `  accept(visitor${other}) { return visitor.visit${kind.name}(this${other}) }`
    return lines(families, (family) => declareClasses(family, accept)) + lines(operations, declareVisitor)
  },
  call: (operation, self, ...others) => `${self}.accept(${[operation, ...others].join(', ')})`,
}
