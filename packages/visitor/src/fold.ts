import type { AnyFamily, Data } from '@polykind/contract'
import { coreOf, fail, type Hierarchy } from '@polykind/contract/kit'
import type { VisitorOf } from './accept.ts'
import { readCallback, type Callback } from './callback.ts'
import { Traversal, type Place } from './tree.ts'

class Fold extends Traversal {
  /** The results that no parent has taken yet. */
  readonly results: unknown[] = []
  /** For each node entered and not left, where its children's results begin. */
  private readonly starts: number[] = []
  private readonly combine: Callback

  constructor(family: Hierarchy, combine: unknown) {
    super(family)
    this.combine = readCallback(family, combine, 'The third argument of fold', ({ name }) =>
      fail('MISSING_CASE', `The fold has no method for ${name}.`),
    )
  }

  protected enter(): boolean {
    this.starts.push(this.results.length)
    return true
  }

  protected leave({ node }: Place): void {
    const { results, combine } = this
    results.push(combine(node, results.splice(this.starts.pop()!)))
  }
}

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
  const traversal = new Fold(coreOf(family, 'The first argument of fold'), combine)
  traversal.run(root, 'fold')
  return traversal.results[0]
}
