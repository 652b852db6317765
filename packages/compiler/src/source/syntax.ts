// Questions about a syntax tree that need no scopes.
import { visitorKeys, type ArrowFunctionExpression, type Function, type Node } from 'oxc-parser'

export type FunctionNode = ArrowFunctionExpression | Function

/** Fields and nodes that hold only types, which are erased. */
const TYPE_FIELDS = new Set([
  'typeAnnotation',
  'typeArguments',
  'typeParameters',
  'superTypeArguments',
  'returnType',
  'implements',
])
const TYPE_NODES = new Set([
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'TSDeclareFunction',
  'TSEmptyBodyFunctionExpression',
  'TSIndexSignature',
])

const childFields = new Map(
  Object.entries(visitorKeys).map(([type, fields]) => [
    type,
    TYPE_NODES.has(type) ? [] : fields.filter((field) => !TYPE_FIELDS.has(field)),
  ]),
)

/** Visits the children that are code, which is not always in the order of the text. */
export function forEachChild(node: Node, visit: (child: Node, parent: Node) => void): void {
  for (const field of childFields.get(node.type) ?? []) {
    const held = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[field]
    if (Array.isArray(held)) {
      for (const child of held) if (child) visit(child, node)
    } else if (held) visit(held, node)
  }
}

/** An expression without its parentheses and type assertions. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return unwrap(node.expression)
    default:
      return node
  }
}

export const isFunction = (node: Node): node is FunctionNode =>
  node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration'

/** The `b` of `a.b` or `a['b']`. */
export function memberName(node: Node): string | undefined {
  if (node.type !== 'MemberExpression' || node.optional) return undefined
  const { property } = node
  if (!node.computed) return property.type === 'Identifier' ? property.name : undefined
  return property.type === 'Literal' && typeof property.value === 'string' ? property.value : undefined
}

/** The identifiers that a pattern declares or assigns to. */
export function targetsOf(pattern: Node | null): (Node & { name: string })[] {
  const node = pattern && unwrap(pattern)
  switch (node?.type) {
    case 'Identifier':
      return [node]
    case 'ObjectPattern':
      return node.properties.flatMap(targetsOf)
    case 'ArrayPattern':
      return node.elements.flatMap(targetsOf)
    case 'Property':
      return targetsOf(node.value)
    case 'AssignmentPattern':
      return targetsOf(node.left)
    case 'RestElement':
      return targetsOf(node.argument)
    case 'TSParameterProperty':
      return targetsOf(node.parameter)
    default:
      return []
  }
}
