// Putting statements in place of one that holds a use, where the use can then be a `switch` or `if`s.
import type { Node } from 'oxc-parser'
import type { Use } from '../read/model.ts'
import { unwrap } from '../source/syntax.ts'
import { at, block, js, moved, standingFor, type Code } from './code.ts'
import { codeOf, hasUseIn, type Context } from './context.ts'
import { leave } from './exit.ts'
import { isOneSwitch, useStatements } from './statements.ts'
import { assignable } from './text.ts'

/** At the start of a statement, these would begin a block or a declaration. */
const DECLARATION_START = /^(\{|(function|class|async)\b)/

/** The `match` that an expression is, if it is one. */
export function matchAt(expression: Node | null | undefined, { file }: Context): Use | undefined {
  const use = expression ? file.uses.get(unwrap(expression)) : undefined
  return use?.values.length && use.choice.kind !== 'test' ? use : undefined
}

/** Statements that hand an expression's value to the context's exit. */
export function deliver(expression: Node, context: Context): Code[] {
  const use = matchAt(expression, context)
  if (use) return useStatements(use, context)

  const { exit, file } = context
  let code = moved(expression, codeOf(expression, context))
  if (exit?.kind === 'break' && exit.result) {
    code = expression.type === 'SequenceExpression' ? js`(${code})` : assignable(expression, code)
  } else if (exit?.kind === 'break') {
    if (DECLARATION_START.test(file.source.text.slice(expression.start, expression.end))) code = js`(${code})`
  }
  return leave(code, context, expression)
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
export function replaceStatement(node: Node, context: Context): Code[] {
  const { exit, file } = context
  if (node.type === 'ReturnStatement' && exit && (exit.kind === 'break' || matchAt(node.argument, context))) {
    const [first, ...rest] = node.argument ? deliver(node.argument, context) : leave(undefined, context, node)
    const statements = [standingFor(node, first!), ...rest]
    // A value that is not wanted is left as a bare expression, which could continue the line above.
    const isBare = exit.kind === 'break' && !exit.result && node.argument
    return isBare ? [block(statements, node)] : statements
  }
  const alone = node.type === 'ExpressionStatement' && matchAt(node.expression, context)
  if (alone) return runThenGoOn(alone, undefined, context)

  const first = matchAt(firstEvaluated(node), context)
  if (first) {
    const result = context.names.fresh('result')
    const statements = runThenGoOn(first, result, context)
    file.results.set(first.call, result)
    return [at(node, `let ${result};`), ...statements, moved(node, codeOf(node, context))]
  }
  const code = file.rewrite(node, context)
  if (!code) return []
  // Where the line above has no semicolon, a parenthesis would continue it.
  const needsGuard = hasUseIn({ start: node.start, end: node.start + 1 }, context) && !context.temporaries!.length
  return [needsGuard ? [';', code] : code]
}
