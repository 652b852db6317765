import type { AnyFamily, Data } from '@polykind/contract'
import type { TreeOptions } from '@polykind/contract/common'
import {
  beginWalk,
  coreOf,
  fail,
  readLayout,
  readMethods,
  refuseValue,
  runWalk,
  taggedKind,
} from '@polykind/contract/kit'
import type { VisitorOf } from './visitor-types.ts'

/**
 * Computes a result for each node from its children's results, which come in the order of its fields, and returns the
 * root's. It works at any depth, and throws `CYCLE` if a node contains itself.
 *
 * @param options - Those of `tree`, but `unknown` is `'skip'` unless it is given.
 * @example `fold(Expr, tree, (node, sizes: number[]) => sizes.reduce((a, b) => a + b, 1))`
 */
export function fold<Of extends AnyFamily, Result>(
  family: Of,
  root: Data<Of>,
  combine: (data: Data<Of>, children: Result[]) => Result,
  options?: TreeOptions<NoInfer<Of>>,
): Result
/**
 * Folds with a visitor, and throws `MISSING_CASE` at a node that it has no method for. Type `children` in one method to
 * set the result's type.
 *
 * @param options - Those of `tree`, but `unknown` is `'skip'` unless it is given.
 * @example `fold(Expr, tree, { num: (n) => n.value, add: (_, [left, right]: number[]) => left + right })`
 */
export function fold<Of extends AnyFamily, Result>(
  family: Of,
  root: Data<Of>,
  visitor: VisitorOf<Of['~model'], Result, [children: Result[]]>,
  options?: TreeOptions<NoInfer<Of>>,
): Result
export function fold(family: unknown, root: unknown, combine: unknown, options?: unknown): unknown {
  const core = coreOf(family, 'The first argument of fold')
  const methodFor = readMethods(core, combine, 'The third argument of fold')
  // The results that no parent has taken yet, and where those of each open node's children begin.
  const results: unknown[] = []
  const starts: number[] = []
  const walker = {
    enter: (_node: unknown) => starts.push(results.length),
    leave(node: unknown) {
      const kind = taggedKind(core, node)!
      const method = methodFor(kind) ?? fail('MISSING_CASE', `The fold has no method for ${kind.name}.`)
      results.push(method.call(combine, node, results.splice(starts.pop()!)))
    },
  }
  const layout = readLayout(core, options, 'skip')
  // The results below an unknown node go to the nearest known one above it, so the root must be known.
  if (!taggedKind(core, root)) refuseValue(core, root, 'fold')
  runWalk(beginWalk(layout, root, walker))
  return results[0]
}
