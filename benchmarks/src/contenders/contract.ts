import {
  eachKind,
  fieldList,
  lines,
  plainData,
  quote,
  type Argument,
  type FamilyModel,
  type OperationModel,
  type Style,
} from './style.ts'

/** A program against the contract. The four packages differ in `specifier` and in nothing else. */
export function contractStyle(specifier: string): Style {
  const declareFamily = ({ name, tag, kinds }: FamilyModel) => `
const ${name} = family(${quote(name)}, {
${lines(kinds, (kind) => `  ${kind.name}: kind()${kind.tag === kind.name ? '' : `.tagged(${quote(kind.tag)})`},`)}
}, ${JSON.stringify({ tag })})`

  const declareOperation = (operation: OperationModel) => {
    const { name, family } = operation
    if (!operation.second) {
      return `
const ${name} = operation(${quote(name)}, ${family.name}).cases({
${eachKind(family, 'a', (a) => `  ${a.kind.name}: (a) => (${operation.body(a, style)}),`)}
})`
    }
    const row = (a: Argument) =>
      eachKind(operation.second, 'b', (b) =>
        operation.symmetric && b.index < a.index
          ? ''
          : `    ${b.kind.name}: (a, b) => (${operation.body(a, b, style)}),`,
      )
    return `
const ${name} = operation(${quote(name)}, ${family.name}, ${operation.second.name})${operation.symmetric ? '.symmetric()' : ''}.cases({
${eachKind(family, 'a', (a) => `  ${a.kind.name}: {\n${row(a)}\n  },`)}
})`
  }

  const style: Style = {
    imports: `import { collection, family, kind, operation } from ${quote(specifier)}`,
    declare: (model) => lines(model.families, declareFamily) + lines(model.operations, declareOperation),
    make: (family, kind, fields) =>
      `${family.name}.make(${quote(kind.name)}, { ${fieldList(kind, fields).join(', ')} })`,
    from: (family, data) => `${family.name}.from(${data})`,
    data: (family, value) => `${family.name}.data(${value})`,
    call: plainData.call,
  }
  return style
}
