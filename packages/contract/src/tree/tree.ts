import { fail } from '../errors.ts'
import { coreOf } from '../family/core.ts'
import type { AnyFamily } from '../types/model.ts'
import { fold } from './fold.ts'
import { readLayout, type Layout } from './layout.ts'
import { transform } from './transform.ts'
import type { Tree, TreeOptions } from './types.ts'
import { beginWalk } from './walk.ts'
import { run, traverse } from './walker.ts'

const refusePromise = () => fail('BAD_DEFINITION', 'A callback of walk returned a promise. Use walkAsync.')

/**
 * The ways through trees of a family's nodes, where a handler of `transform` is also told where its node hung.
 *
 * @example `tree(Js, { context: true }).transform(root, { Identifier: (node, { key }) => (key === 'id' ? hidden : node) })`
 */
export function tree<Of extends AnyFamily>(
  family: Of,
  options: TreeOptions<NoInfer<Of>> & { readonly context: true },
): Tree<Of, true>
/**
 * The ways through trees of a family's nodes, be they values or plain tagged data. Depth is no limit to any of them.
 *
 * @example `tree(Markdown, { children: ['children'] }).walk(root, { enter: { html: (_, cursor) => cursor.remove() } })`
 */
export function tree<Of extends AnyFamily>(family: Of, options?: TreeOptions<NoInfer<Of>>): Tree<Of>
export function tree(family: unknown, options?: unknown): unknown {
  const core = coreOf(family, 'The first argument of tree')
  const layout = readLayout(core, options, 'enter', (family as Layout).from)
  return {
    walk: (root: unknown, walker: unknown) => run(beginWalk(layout, root, walker), refusePromise),
    async walkAsync(root: unknown, walker: unknown) {
      const walk = beginWalk(layout, root, walker)
      for (const promise of traverse(walk)) await promise
      return walk.root
    },
    transform: (root: unknown, cases: unknown) => transform(layout, root, cases),
    fold: (root: unknown, cases: unknown) => fold(layout, root, cases),
  }
}
