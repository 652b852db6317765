import type { AnyNode, Node } from 'acorn'
import { full, simple } from 'acorn-walk'
import { isNode } from './corpus.ts'

// The same analyses as in analyses.ts, written for acorn-walk and sharing no code with any contender.

export function expectedSize(trees: readonly Node[]): number {
  let total = 0
  const add = (node: AnyNode) => {
    if (node.type === 'Identifier') total += node.name.length
    else if (node.type === 'Literal') total += node.raw?.length ?? 0
    else if ('operator' in node) total += node.operator.length
    else total += 1
    for (const value of Object.values(node)) if (Array.isArray(value)) total += value.length
  }
  for (const tree of trees) full(tree, (node) => add(node as AnyNode))
  return total
}

export function expectedComplexity(trees: readonly Node[]): number {
  let total = 0
  const branch = () => void total++
  for (const tree of trees) {
    simple(tree, {
      IfStatement: branch,
      ConditionalExpression: branch,
      LogicalExpression: branch,
      ForStatement: branch,
      ForInStatement: branch,
      ForOfStatement: branch,
      WhileStatement: branch,
      DoWhileStatement: branch,
      CatchClause: branch,
      SwitchStatement: (node) => void (total += node.cases.length),
      CallExpression: (node) => void (total += node.arguments.length),
      Function: (node) => void (total += node.params.length),
    })
  }
  return total
}

/** A hash of every node's start on entering and its end on leaving, in which order counts unless `factor` is 1. */
export function expectedTrail(trees: readonly Node[], factor: number): number {
  let trail = 0
  const visit = (node: unknown) => {
    if (!isNode(node)) return
    trail = (Math.imul(trail, factor) + node.start) & 0xfffffff
    for (const child of Object.values(node).flat()) visit(child)
    trail = (trail + node.end) & 0xfffffff
  }
  trees.forEach(visit)
  return trail
}
