// Ways of reaching `match`, `when` and `matches` that hide their calls. They are found only to be reported.
import type { Node } from 'oxc-parser'
import { isPackage, spelling, type Imports } from '../source/imports.ts'
import type { Source } from '../source/parse.ts'
import { unwrap } from '../source/syntax.ts'
import { Doubt } from './reader.ts'

export const COMPILED: ReadonlySet<string> = new Set(['match', 'when', 'matches'])

const reexported = (node: Node, name: string) =>
  new Doubt(node, `${name} is re-exported, and calls that import it through this module cannot be found`)

function reexportsIn(node: Node): Doubt[] {
  if (node.type !== 'ExportAllDeclaration' && node.type !== 'ExportNamedDeclaration') return []
  if (node.exportKind === 'type' || !isPackage(node.source)) return []
  if (node.type === 'ExportAllDeclaration') return [reexported(node, 'the package')]
  return node.specifiers
    .filter(({ local, exportKind }) => exportKind !== 'type' && COMPILED.has(spelling(local)))
    .map((specifier) => reexported(specifier, `\`${spelling(specifier.local)}\``))
}

export function findIndirectUses(source: Source, imports: Imports): Doubt[] {
  const doubts = source.program.body.flatMap(reexportsIn)
  const callees = new Set<Node>()
  for (const call of source.calls) {
    const callee = call.type === 'CallExpression' && unwrap(call.callee)
    if (callee) callees.add(callee)
    const isRequire = callee && callee.type === 'Identifier' && callee.name === 'require'
    const loaded = call.type === 'ImportExpression' ? call.source : isRequire ? call.arguments[0] : undefined
    if (isPackage(loaded)) doubts.push(new Doubt(call, 'the package is not loaded by an `import` declaration'))
  }
  for (const { node, parent, binding } of source.references.values()) {
    if (!binding?.declaration.type.startsWith('Import')) continue
    const expression = parent.type === 'MemberExpression' && imports.find(parent) ? parent : node
    const name = imports.find(expression)?.name
    if (!name || callees.has(expression) || (name !== '*' && !COMPILED.has(name))) continue
    const shown = name === '*' ? 'the package' : `\`${name}\``
    if (parent.type === 'ExportSpecifier') doubts.push(reexported(node, shown))
    else doubts.push(new Doubt(expression, `${shown} is used as a value, and not called`))
  }
  return doubts
}
