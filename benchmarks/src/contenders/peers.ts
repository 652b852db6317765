import {
  access,
  eachKind,
  lines,
  pairBody,
  parametersOf,
  plainData,
  quote,
  type Argument,
  type FamilyModel,
  type OperationModel,
  type Style,
} from './style.ts'

function peerStyle(imports: string, declare: (operation: OperationModel, style: Style) => string): Style {
  const style: Style = {
    ...plainData,
    imports,
    declare: (model) => lines(model.operations, (operation) => declare(operation, style)),
  }
  return style
}

/** A match inside a match tries 2n patterns, where a match on the tuple would try n². */
export function tsPatternStyle(specifier: string): Style {
  const matchOn = (family: FamilyModel, data: string, result: (argument: Argument) => string) => `match(${data})
${eachKind(family, data, (each) => `  .with({ ${family.tag}: ${quote(each.kind.tag)} }, (${data}) => (${result(each)}))`)}
  .exhaustive()`
  return peerStyle(`import { match } from ${quote(specifier)}`, (operation, style) => {
    if (!operation.second) {
      return `const ${operation.name} = (${parametersOf(operation)}) => ${matchOn(operation.family, 'a', (a) => operation.body(a, style))}`
    }
    const row = (a: Argument) => matchOn(operation.second, 'b', (b) => pairBody(operation, a, b, style))
    return `const ${operation.name} = (a, b) => ${matchOn(operation.family, 'a', row)}`
  })
}

/** The built-in types are cleared, so that only the workload's own are ever tested. */
export function typedFunctionStyle(specifier: string): Style {
  const signatures = (operation: OperationModel, style: Style) =>
    eachKind(operation.family, 'a', (a) =>
      operation.second
        ? eachKind(
            operation.second,
            'b',
            (b) => `  '${a.kind.name}, ${b.kind.name}': (a, b) => (${pairBody(operation, a, b, style)}),`,
          )
        : `  ${a.kind.name}: (a) => (${operation.body(a, style)}),`,
    )
  const functions = peerStyle(
    `import typed from ${quote(specifier)}`,
    (operation, style) =>
      `const ${operation.name} = typed(${quote(operation.name)}, {\n${signatures(operation, style)}\n})`,
  )
  const types = ({ tag, kinds }: FamilyModel) =>
    lines(kinds, (kind) => `  { name: ${quote(kind.name)}, test: (x) => ${access('x', tag)} === ${quote(kind.tag)} },`)
  return {
    ...functions,
    declare: (model) =>
      `typed.clear()\ntyped.addTypes([\n${lines(model.families, types)}\n])\n${functions.declare(model)}`,
  }
}
