// Running a handler or a predicate: its body in place where that is safe, and a call where it is not.
import type { Node } from 'oxc-parser'
import type { Callee } from '../read/model.ts'
import type { Binding } from '../source/scope.ts'
import { targetsOf, type FunctionNode } from '../source/syntax.ts'
import { at, js, moved, type Code } from './code.ts'
import { codeOf, temporary, withTemporaries, type Arguments, type Context } from './context.ts'
import { leave } from './exit.ts'
import { operand } from './text.ts'

/** Whether a parameter runs no code of its own, which would see the wrong names once it stood in the body. */
function isPlain(node: Node | null, isNested = false): boolean {
  switch (node?.type) {
    case undefined:
      return true
    case 'Identifier':
      return node.name !== 'this'
    case 'ObjectPattern':
      return !node.optional && node.properties.every((property) => isPlain(property, true))
    case 'ArrayPattern':
      return !node.optional && node.elements.every((element) => isPlain(element, true))
    case 'Property':
      return !node.computed && isPlain(node.value, true)
    case 'AssignmentPattern':
      return isNested && node.right.type === 'Literal' && isPlain(node.left, true)
    case 'RestElement':
      return isNested && isPlain(node.argument, true)
    default:
      return false
  }
}

const bindingsOf = (parameter: Node, { file }: Context): Binding[] =>
  targetsOf(parameter).map((id) => file.source.references.get(id)!.binding!)

/** The parameters that need a value. One that has its argument's name, or that is never used, does not. */
function parametersToBind(
  node: FunctionNode,
  args: Arguments,
  context: Context,
): [parameter: Node, argument: string][] {
  return node.params.flatMap((parameter, place): [Node, string][] => {
    const argument = args.names[place]!
    if (parameter.type !== 'Identifier') return [[parameter, argument]]
    const { changes, references } = bindingsOf(parameter, context)[0]!
    return references.length === 1 || (parameter.name === argument && !changes) ? [] : [[parameter, argument]]
  })
}

function canInline(node: FunctionNode, args: Arguments, context: Context): boolean {
  const { usesOwnContext, usesSuper, leaksNames, declared } = context.file.source.functions.get(node)!
  if (node.async || node.generator || node.id || usesOwnContext || usesSuper || leaksNames) return false
  if (node.body!.type === 'BlockStatement' && node.body!.body.some((each) => 'directive' in each && each.directive)) {
    return false
  }
  if (node.params.length > args.names.length || !node.params.every((parameter) => isPlain(parameter))) return false
  return parametersToBind(node, args, context).every(([, argument]) => !declared.has(argument))
}

/** In an expression, parameters cannot be declared, so they are renamed. */
function canRename(node: FunctionNode, context: Context): boolean {
  if (context.isInLoopHead && context.file.source.functions.get(node)!.hasClosures) return false
  return node.params
    .flatMap((parameter) => bindingsOf(parameter, context))
    .every(({ changes, references }) => !changes && references.every(({ node }) => node.type === 'Identifier'))
}

/** A destructuring pattern, without its type. */
function patternOf(parameter: Node, context: Context): Code {
  const annotation = 'typeAnnotation' in parameter && parameter.typeAnnotation
  return codeOf(annotation ? { ...parameter, end: annotation.start } : parameter, context)
}

function call(callee: Callee, args: Arguments, context: Context): Code {
  const list = args.all ? `...${args.all}` : args.names.join(', ')
  const code = moved(callee.node, codeOf(callee.node, context))
  if (callee.kind === 'named') return js`${code}(${list})`
  const { async, generator } = callee.node
  const keyword = callee.method ? `${async ? 'async ' : ''}function${generator ? '*' : ''} ` : ''
  return at(callee.node, js`(${keyword}${code})(${list})`)
}

/** An expression for what `callee` returns, fit to stand beside `&&` or `?`. */
export function inlineExpression(callee: Callee, args: Arguments, outer: Context): Code {
  if (callee.kind === 'named') return call(callee, args, outer)
  const { node } = callee
  const body = node.body!
  if (body.type === 'BlockStatement' || !canInline(node, args, outer) || !canRename(node, outer)) {
    return call(callee, args, outer)
  }
  const context = { ...outer, isInlined: true }
  const { renames } = context.file
  const steps = parametersToBind(node, args, context).map(([parameter, argument]) => {
    const isName = parameter.type === 'Identifier'
    for (const binding of bindingsOf(parameter, context)) {
      renames.set(binding, isName ? argument : temporary(binding.name, context))
    }
    return isName ? undefined : js`${patternOf(parameter, context)} = ${argument}, `
  })
  const result = moved(body, operand(body, codeOf(body, context)))
  const needed = steps.filter((step) => step !== undefined)
  return at(body, needed.length ? js`(${needed}${result})` : result)
}

/** Statements that hand what `callee` returns to the context's exit. They need a block of their own. */
export function inlineStatements(callee: Callee, args: Arguments, outer: Context): Code[] {
  if (callee.kind === 'named' || !canInline(callee.node, args, outer)) {
    return leave(call(callee, args, outer), outer, callee.node)
  }
  const context = { ...outer, isInlined: true }
  const { node } = callee
  const declarations = parametersToBind(node, args, context).map(([parameter, argument]) => {
    const keyword = bindingsOf(parameter, context).some(({ changes }) => changes) ? 'let' : 'const'
    const target = parameter.type === 'Identifier' ? parameter.name : moved(parameter, patternOf(parameter, context))
    return at(parameter, js`${keyword} ${target} = ${argument};`)
  })
  const body = node.body!
  if (body.type !== 'BlockStatement') {
    return [...declarations, ...withTemporaries(context, (inner) => inner.file.deliver(body, inner))]
  }
  const last = body.body.at(-1)?.type
  const end = { start: body.end - 1, end: body.end }
  const ending = last === 'ReturnStatement' || last === 'ThrowStatement' ? [] : leave(undefined, context, end)
  return [...declarations, context.file.rewriteInside(body, context), ...ending]
}
