// `when(...)` and `matches(pattern)`, which make a function.
import type { Node } from 'oxc-parser'
import type { Callee, Choice, Handler, Use } from '../read/model.ts'
import { block, js, slice, standingFor, type Code } from './code.ts'
import { inFunction, type Context } from './context.ts'
import { choiceStatements } from './statements.ts'

/** The handlers and predicates that get all the arguments. */
function calleesOf(part: Choice | Handler): Callee[] {
  if (part.kind === 'written' || part.kind === 'named') return [part]
  if (part.kind !== 'branches') return []
  const inBranches = part.branches.flatMap(({ test, handler }) => [
    ...('node' in test ? [test] : []),
    ...calleesOf(handler),
  ])
  return [...inBranches, ...calleesOf(part.fallback.handler)]
}

/** How many arguments a function can see. */
function arityOf(callee: Callee, { file }: Context): number {
  if (callee.kind === 'named' && callee.isExhaustive) return 1
  const node = callee.kind === 'written' ? callee.node : callee.definition
  if (!node || file.source.functions.get(node)!.usesOwnContext) return Infinity
  return node.params.at(-1)?.type === 'RestElement' ? Infinity : node.params.length
}

/** An arrow can stand in these without parentheses. */
const LOOSE = new Set(['VariableDeclarator', 'Property', 'ArrayExpression', 'ExportDefaultDeclaration'])

export function useFunction(use: Use, parent: Node | undefined, outer: Context): Code {
  const context = { ...inFunction(outer), use }
  const arities = calleesOf(use.choice).map((callee) => arityOf(callee, context))
  const count = Math.max(1, ...arities.filter(Number.isFinite))
  const names = Array.from({ length: count }, (_, place) => context.names.fresh(place ? 'other' : 'value'))
  const all = arities.includes(Infinity) ? context.names.fresh('args') : undefined

  const [first, ...rest] = [
    ...(all ? names.map((name, place) => `const ${name} = ${all}[${place}];`) : []),
    ...choiceStatements(use.choice, { names, all }, context),
  ]
  const arrow = js`(${all ? `...${all}` : names.join(', ')}) => ${block([standingFor(use.call, first!), ...rest], use.call)}`
  const reads = use.earlyReads.map((node) => js`${slice(node)}, `)
  return !reads.length && parent && LOOSE.has(parent.type) ? arrow : js`(${reads}${arrow})`
}
