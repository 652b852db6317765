// Copies the source, and gives each use the form that its place allows.
import type { ArrowFunctionExpression, Node, Span } from 'oxc-parser'
import { forEachChild, isFunction, type FunctionNode } from '../source/syntax.ts'
import { at, block, js, lines, moved, splice, type Code } from './code.ts'
import { hasUseIn, inFunction, withTemporaries, type Context } from './context.ts'
import { leave } from './exit.ts'
import { useExpression } from './expressions.ts'
import { useFunction } from './functions.ts'
import { withAnnotation } from './kept.ts'
import { deliver, matchAt, replaceStatement } from './placing.ts'

const LISTS = new Set(['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase'])
const LOOPS = new Set(['ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoWhileStatement'])

/** Whether other statements can be put before `node`. They cannot go between a label and its loop. */
function isStatement(node: Node, parent: Node): boolean {
  if (LISTS.has(parent.type)) return parent.type !== 'SwitchCase' || node !== parent.test
  if (parent.type === 'IfStatement') return node !== parent.test
  if (parent.type === 'LabeledStatement') {
    return node === parent.body && !LOOPS.has(node.type) && node.type !== 'LabeledStatement'
  }
  return LOOPS.has(parent.type) && 'body' in parent && node === parent.body
}

/** New code for the children of `node` that change. */
export function changedChildren(node: Node, contextOf: (child: Node) => Context): [Span, Code][] {
  const replacements: [Span, Code][] = []
  forEachChild(node, (child) => {
    // A decorator may stand before the node that holds it.
    if (child.start < node.start) return
    const context = contextOf(child)
    if (!context.isInlined && !hasUseIn(child, context)) return
    const code = isStatement(child, node) ? changedStatement(child, node, context) : rewrite(child, context, node)
    const { uses, source } = context.file
    if (code) replacements.push([uses.has(child) ? withAnnotation(child, source.text) : child, code])
  })
  return replacements
}

function withChangedChildren(node: Node, contextOf: (child: Node) => Context): Code | undefined {
  const replacements = changedChildren(node, contextOf)
  return replacements.length ? splice(node, replacements) : undefined
}

/** New code for a node, or `undefined` if it stays as it is. */
export function rewrite(node: Node, context: Context, parent?: Node): Code | undefined {
  const { uses, results, renames, source } = context.file
  if (results.has(node)) return at(node, results.get(node)!)
  const use = uses.get(node)
  if (use) return at(node, use.values.length ? useExpression(use, context) : useFunction(use, parent, context))
  if (isFunction(node)) return changedFunction(node, context)
  if (LOOPS.has(node.type)) return withChangedChildren(node, () => ({ ...context, isInLoopHead: true }))
  switch (node.type) {
    case 'Identifier': {
      const name = renames.get(source.references.get(node)?.binding)
      return name && at(node, name)
    }
    case 'Property': {
      if (!node.shorthand) break
      const value = rewrite(node.value, context, node)
      const key = source.text.slice(node.key.start, node.key.end)
      return value && js`${key === '__proto__' ? `['${key}']` : key}: ${value}`
    }
    case 'ClassBody':
      return withChangedChildren(node, () => ({ ...context, temporaries: undefined }))
  }
  return withChangedChildren(node, () => context)
}

function changedFunction(node: FunctionNode, outer: Context): Code | undefined {
  const context = inFunction(outer)
  if (node.async && node.generator) context.exit = undefined
  if (node.type !== 'ArrowFunctionExpression' || node.body.type === 'BlockStatement') {
    return withChangedChildren(node, () => context)
  }
  const replacements = changedChildren({ ...node, body: null } as unknown as Node, () => context)
  const body = changedArrowBody(node, context)
  if (body) replacements.push([node.body, body])
  return replacements.length ? splice(node, replacements) : undefined
}

/** The body of an arrow becomes a block if it needs statements. */
function changedArrowBody({ body }: ArrowFunctionExpression, outer: Context): Code | undefined {
  if (matchAt(body, outer)) {
    const statements = withTemporaries(outer, (context) => deliver(body, context))
    return block(statements, body)
  }
  let code: Code | undefined
  const declarations = withTemporaries(outer, (context) => {
    code = rewrite(body, context)
    return []
  })
  return code && declarations.length ? block([...declarations, ...leave(moved(body, code), outer, body)], body) : code
}

function changedStatement(node: Node, parent: Node, context: Context): Code | undefined {
  const statements = withTemporaries(context, (inner) => replaceStatement(node, inner))
  if (!statements.length) return undefined
  const needsBlock = !LISTS.has(parent.type) && node.type !== 'BlockStatement'
  return at(node, needsBlock ? block(statements, node) : lines(statements))
}

export function rewriteInside(body: Node, context: Context): Code {
  const inside = context.file.source.text.slice(body.start + 1, body.end - 1)
  const start = body.end - 1 - inside.trimStart().length
  const span = { start, end: start + inside.trim().length }
  const replacements = changedChildren(body, () => context)
  return moved(span, splice(span, replacements))
}
