import type { AnyFamily, Data } from '@polykind/contract'
import { coreOf, fail } from '@polykind/contract/kit'
import type { VisitorOf } from './accept.ts'
import { readCallback } from './callback.ts'
import { Traversal } from './tree.ts'

/**
 * Computes a result for each node from its children's results, which come in the order of its fields, and returns the
 * root's. It works at any depth, and throws `CYCLE` if a node contains itself.
 *
 * @example `fold(Expr, tree, (node, sizes: number[]) => sizes.reduce((a, b) => a + b, 1))`
 */
export function fold<Of extends AnyFamily, Result>(
  family: Of,
  root: Data<Of>,
  combine: (data: Data<Of>, children: Result[]) => Result,
): Result
/**
 * Folds with a visitor, and throws `MISSING_CASE` at a node that it has no method for. Type `children` in one method to
 * set the result's type.
 *
 * @example `fold(Expr, tree, { num: (n) => n.value, add: (_, [left, right]: number[]) => left + right })`
 */
export function fold<Of extends AnyFamily, Result>(
  family: Of,
  root: Data<Of>,
  visitor: VisitorOf<Of['~model'], Result, [children: Result[]]>,
): Result
export function fold(family: unknown, root: unknown, combine: unknown): unknown {
  const core = coreOf(family, 'The first argument of fold')
  const callback = readCallback(core, combine, 'The third argument of fold', ({ name }) =>
    fail('MISSING_CASE', `The fold has no method for ${name}.`),
  )
  // The results that no parent has taken yet, and where those of each open node's children begin.
  const results: unknown[] = []
  const starts: number[] = []
  new Traversal(
    core,
    () => starts.push(results.length),
    (node) => results.push(callback(node, results.splice(starts.pop()!))),
  ).run(root, 'fold')
  return results[0]
}
