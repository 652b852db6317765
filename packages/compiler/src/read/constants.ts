// Values that are known without running the program: literals, and this file's constants and enums.
import type { Node, ObjectProperty, TSEnumDeclaration } from 'oxc-parser'
import { memberName, unwrap } from '../source/syntax.ts'
import type { Constant } from './model.ts'
import { Doubt, type Reader } from './reader.ts'

type Known = { value: Constant } | undefined

const GLOBALS = new Map<string, Known>([
  ['undefined', { value: undefined }],
  ['NaN', { value: NaN }],
  ['Infinity', { value: Infinity }],
])

function literalOf(expression: Node): Known {
  const node = unwrap(expression)
  if (node.type === 'Literal') return 'regex' in node ? undefined : { value: node.value }
  if (node.type === 'TemplateLiteral')
    return node.expressions.length ? undefined : { value: node.quasis[0]!.value.cooked }
  if (node.type !== 'UnaryExpression') return undefined
  const operand = literalOf(node.argument)
  if (operand && node.operator === 'void') return { value: undefined }
  const value = operand?.value
  return node.operator === '-' && (typeof value === 'number' || typeof value === 'bigint')
    ? { value: -value }
    : undefined
}

function enumMember({ body }: TSEnumDeclaration, name: string | undefined): Known {
  let known: Known = { value: -1 }
  for (const { id, initializer } of body.members) {
    if (initializer) known = literalOf(initializer)
    else known = typeof known?.value === 'number' ? { value: known.value + 1 } : undefined
    if ((id.type === 'Identifier' ? id.name : literalOf(id)?.value) === name) return known
  }
  return undefined
}

export function constantOf(expression: Node, reader: Reader): Known {
  const node = unwrap(expression)
  if (node.type === 'Identifier') {
    if (!reader.source.references.get(node)?.binding) return GLOBALS.get(node.name)
    const initialiser = reader.initialiserOf(node)
    return initialiser && literalOf(initialiser)
  }
  if (node.type === 'MemberExpression') {
    const declaration = reader.declarationOf(node.object, node)
    return declaration?.type === 'TSEnumDeclaration' ? enumMember(declaration, memberName(node)) : undefined
  }
  return literalOf(node)
}

export function readConstant(node: Node, reader: Reader): Constant {
  const known = constantOf(node, reader)
  if (!known)
    throw new Doubt(node, `${reader.quote(node)} is no literal, nor a constant or an enum member of this file`)
  return known.value
}

/** One property of a table or a pattern. */
export function readProperty(node: Node): ObjectProperty {
  if (node.type !== 'Property') throw new Doubt(node, 'it has a spread')
  if (node.kind !== 'init') throw new Doubt(node, 'it has a getter or a setter')
  return node as ObjectProperty
}

export function readKey({ key, computed, method, shorthand }: ObjectProperty, reader: Reader): string {
  const name = !computed && key.type === 'Identifier' ? key.name : String(readConstant(key, reader))
  if (name === '__proto__' && !computed && !method && !shorthand) throw new Doubt(key, '`__proto__:` sets a prototype')
  return name
}

/** Names in the order that `Object.keys` gives, which has integers first. */
export const inKeyOrder = <Held>(entries: Map<string, Held>): [string, Held][] =>
  Object.entries(Object.fromEntries(entries))
