import {
  access,
  eachKind,
  lines,
  literal,
  pairBody,
  parametersOf,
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

/** A function with the bodies in place. `as` gives a family as its values are tagged. */
function declareOperation(operation: OperationModel, style: Style, as = (family: FamilyModel) => family): string {
  if (!operation.second) {
    return `
function ${operation.name}(${parametersOf(operation)}) {
  ${switchOnTag(as(operation.family), 'a', (a) => `return ${operation.body(a, style)}`)}
}`
  }
  const row = (a: Argument) =>
    switchOnTag(as(operation.second), 'b', (b) => `return ${pairBody(operation, a, b, style)}`)
  return `
function ${operation.name}(a, b) {
  ${switchOnTag(as(operation.family), 'a', row)}
}`
}

/** The twin of union-dispatch, and the baseline: plain objects and a `switch` on their tag. */
export const switchStyle: Style = {
  ...plainData,
  declare: ({ operations }) => lines(operations, (operation) => declareOperation(operation, switchStyle)),
}

const numbered = (family: FamilyModel): FamilyModel => ({
  ...family,
  kinds: family.kinds.map((kind, index) => ({ ...kind, tag: index })),
})

function declareRetagging(family: FamilyModel): string {
  const retag = ({ kind, index }: Argument) => {
    // The fields of a user's kinds are not listed.
    if (kind.fields.length === 0) return `return { ...data, [${quote(family.tag)}]: ${index} }`
    const fields = kind.fields.map((field) => access('data', field))
    return `return ${integerSwitchStyle.make(family, kind, fields)}`
  }
  return `
function to${family.name}(data) {
  ${switchOnTag(family, 'data', retag)}
}`
}

/** A `switch` on consecutive integers, which an engine turns into a jump table. Plain data must be tagged anew. */
export const integerSwitchStyle: Style = {
  ...plainData,
  declare: ({ families, operations }) =>
    lines(families, declareRetagging) +
    lines(operations, (operation) => declareOperation(operation, integerSwitchStyle, numbered)),
  make: (family, kind, fields) =>
    literal(family, { ...kind, tag: family.kinds.findIndex(({ name }) => name === kind.name) }, fields),
  from: (family, data) => `to${family.name}(${data})`,
}
