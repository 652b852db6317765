// Copies the source, and gives each use the form that its place allows.
import type { ArrowFunctionExpression, Node, Span } from 'oxc-parser'
import type { Use } from '../read/model.ts'
import { countBelow } from '../source/lines.ts'
import { forEachChild, isFunction, unwrap, type FunctionNode } from '../source/syntax.ts'
import { at, block, js, lines, moved, slice, splice, standingFor, type Code } from './code.ts'
import { inFunction, withTemporaries, type Context } from './context.ts'
import { leave } from './exit.ts'
import { useExpression } from './expressions.ts'
import { useFunction } from './functions.ts'
import { isOneSwitch, useStatements } from './statements.ts'
import { assignable } from './text.ts'

const LISTS = new Set(['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase'])
const LOOPS = new Set(['ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoWhileStatement'])

const hasUseAt = ({ start, end }: Span, { file }: Context) =>
  (file.useStarts[countBelow(file.useStarts, start)] ?? Infinity) < end

/** The `match` that an expression is, if it is one. */
function matchAt(expression: Node | null | undefined, { file }: Context): Use | undefined {
  const use = expression ? file.uses.get(unwrap(expression)) : undefined
  return use?.values.length && use.choice.kind !== 'test' ? use : undefined
}

/** Whether other statements can be put before `node`. They cannot go between a label and its loop. */
function isStatement(node: Node, parent: Node): boolean {
  if (LISTS.has(parent.type)) return parent.type !== 'SwitchCase' || node !== parent.test
  if (parent.type === 'IfStatement') return node !== parent.test
  if (parent.type === 'LabeledStatement')
    return node === parent.body && !LOOPS.has(node.type) && node.type !== parent.type
  return LOOPS.has(parent.type) && 'body' in parent && node === parent.body
}

/** New code for the children of `node` that change. */
export function changedChildren(node: Node, contextOf: (child: Node) => Context): [Span, Code][] {
  const replacements: [Span, Code][] = []
  forEachChild(node, (child) => {
    // A decorator may stand before the node that holds it.
    if (child.start < node.start) return
    const context = contextOf(child)
    if (!context.isInlined && !hasUseAt(child, context)) return
    const code = isStatement(child, node) ? changedStatement(child, node, context) : changed(child, node, context)
    if (code) replacements.push([child, code])
  })
  return replacements
}

function withChangedChildren(node: Node, contextOf: (child: Node) => Context): Code | undefined {
  const replacements = changedChildren(node, contextOf)
  return replacements.length ? splice(node, replacements) : undefined
}

/** New code for a node, or `undefined` if it stays as it is. */
function changed(node: Node, parent: Node | undefined, context: Context): Code | undefined {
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
      const value = changed(node.value, node, context)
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
  if (matchAt(body, outer))
    return block(
      withTemporaries(outer, (context) => deliver(body, context)),
      body,
    )
  let code: Code | undefined
  const declarations = withTemporaries(outer, (context) => {
    code = changed(body, undefined, context)
    return []
  })
  return code && declarations.length ? block([...declarations, ...leave(moved(body, code), outer, body)], body) : code
}

/** The expression that a statement evaluates before all else, and only once. */
function firstEvaluated(node: Node): Node | null | undefined {
  if (node.type === 'ExportNamedDeclaration') return node.declaration && firstEvaluated(node.declaration)
  if (node.type === 'VariableDeclaration') return node.declarations[0]?.init
  if (node.type !== 'ExpressionStatement') return undefined
  const { expression } = node
  const isPlain = expression.type === 'AssignmentExpression' && expression.operator === '='
  return isPlain && expression.left.type === 'Identifier' ? expression.right : undefined
}

/** Statements that run a use, put its result into a variable if one is named, and go on. */
function runThenGoOn(use: Use, result: string | undefined, context: Context): Code[] {
  const label = isOneSwitch(use, context) ? undefined : context.names.fresh('matched')
  const statements = useStatements(use, { ...context, exit: { kind: 'break', result, label } })
  return label ? [at(use.call, js`${label}: ${block(statements)}`)] : statements
}

/** The statements that replace one, or none if it stays as it is. */
function replaceStatement(node: Node, context: Context): Code[] {
  if (node.type === 'ReturnStatement') {
    const isReplaced = context.exit?.kind === 'break' || (context.exit && matchAt(node.argument, context))
    if (isReplaced) {
      const [first, ...rest] = node.argument ? deliver(node.argument, context) : leave(undefined, context, node)
      return [standingFor(node, first!), ...rest]
    }
  }
  const alone = node.type === 'ExpressionStatement' && matchAt(node.expression, context)
  if (alone) return runThenGoOn(alone, undefined, context)

  const first = matchAt(firstEvaluated(node), context)
  if (first) {
    const result = context.names.fresh('result')
    const statements = runThenGoOn(first, result, context)
    context.file.results.set(first.call, result)
    return [at(node, `let ${result};`), ...statements, moved(node, rewrite(node, context))]
  }
  const code = changed(node, undefined, context)
  if (!code) return []
  // Where the line above has no semicolon, a parenthesis would continue it.
  const needsGuard = hasUseAt({ start: node.start, end: node.start + 1 }, context) && !context.temporaries!.length
  return [needsGuard ? [';', code] : code]
}

function changedStatement(node: Node, parent: Node, context: Context): Code | undefined {
  const statements = withTemporaries(context, (inner) => replaceStatement(node, inner))
  if (!statements.length) return undefined
  // A `return` whose value is not wanted leaves a bare expression, which could continue the line above.
  const isBare =
    node.type === 'ReturnStatement' && context.exit?.kind === 'break' && !context.exit.result && node.argument
  const needsBlock = isBare || (!LISTS.has(parent.type) && node.type !== 'BlockStatement')
  return at(node, needsBlock ? block(statements, node) : lines(statements))
}

export const rewrite = (node: Node, context: Context): Code => changed(node, undefined, context) ?? slice(node)

export function rewriteInside(body: Node, context: Context): Code {
  const inside = context.file.source.text.slice(body.start + 1, body.end - 1)
  const start = body.end - 1 - inside.trimStart().length
  const span = { start, end: start + inside.trim().length }
  return moved(
    span,
    splice(
      span,
      changedChildren(body, () => context),
    ),
  )
}

export function deliver(expression: Node, context: Context): Code[] {
  const use = matchAt(expression, context)
  if (use) return useStatements(use, context)
  const code = moved(expression, rewrite(expression, context))
  const { exit, file } = context
  if (exit?.kind !== 'break') return leave(code, context, expression)
  if (exit.result)
    return leave(
      expression.type === 'SequenceExpression' ? js`(${code})` : assignable(expression, code),
      context,
      expression,
    )
  const looksLikeStatement = /^(\{|(function|class|async)\b)/.test(
    file.source.text.slice(expression.start, expression.start + 9),
  )
  return leave(looksLikeStatement ? js`(${code})` : code, context, expression)
}
