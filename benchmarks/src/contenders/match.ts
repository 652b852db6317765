import type { Entrant } from './entrant.ts'
import { eachKind, lines, pairBody, parametersOf, plainData, quote } from './style.ts'
import type { Argument, OperationModel, Style } from './style.ts'

/** Plain objects, and a `match` that is written in place in each function. */
function matchStyle(specifier: string): Style {
  function declare(operation: OperationModel): string {
    const { name, family } = operation
    if (!operation.second) {
      return `const ${name} = (${parametersOf(operation)}) => match(a, ${quote(family.tag)}, {
${eachKind(family, 'a', (a) => `  ${a.kind.name}: (a) => (${operation.body(a, style)}),`)}
})`
    }
    const row = (a: Argument) =>
      eachKind(operation.second, 'b', (b) => `    ${b.kind.name}: (a, b) => (${pairBody(operation, a, b, style)}),`)
    return `const ${name} = (a, b) => match([a, b], ${quote(family.tag)}, {
${eachKind(family, 'a', (a) => `  ${a.kind.name}: {\n${row(a)}\n  },`)}
})`
  }
  const style: Style = {
    ...plainData,
    imports: `import { match } from ${quote(specifier)}`,
    declare: ({ operations }) => lines(operations, declare),
  }
  return style
}

/** A package as it is written with `match`, and any other contender as it is. */
export function inPlace(entrant: Entrant): Entrant {
  const { role, module } = entrant
  if (module === undefined || role === 'peer') return entrant
  return { ...entrant, style: matchStyle(module), holds: undefined }
}
