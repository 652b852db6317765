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

/** A `switch` on the tag of the variable `data`, with one statement for each kind. */
export function switchOnTag(family: FamilyModel, data: string, statement: (argument: Argument) => string): string {
  return `switch (${access(data, family.tag)}) {
${eachKind(family, data, (argument) => `    case ${quote(argument.kind.tag)}: ${statement(argument)}`)}
    default: throw new TypeError('unknown kind')
  }`
}

function declareOperation(operation: OperationModel): string {
  if (!operation.second) {
    return `
function ${operation.name}(a) {
  ${switchOnTag(operation.family, 'a', (a) => `return ${operation.body(a, switchStyle)}`)}
}`
  }
  const row = (a: Argument) =>
    switchOnTag(operation.second, 'b', (b) => `return ${pairBody(operation, a, b, switchStyle)}`)
  return `
function ${operation.name}(a, b) {
  ${switchOnTag(operation.family, 'a', row)}
}`
}

/** The twin of union-dispatch, and the baseline: plain objects and a `switch` with the bodies in place. */
export const switchStyle: Style = { ...plainData, declare: (model) => lines(model.operations, declareOperation) }
