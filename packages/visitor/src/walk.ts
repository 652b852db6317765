import type { AnyFamily, Data } from '@polykind/contract'
import type { TreeOptions, Walker } from '@polykind/contract/common'
import { beginWalk, coreOf, readLayout, runWalk } from '@polykind/contract/kit'

/**
 * Walks a tree depth first, at any depth, and returns its root, which `replace` may have changed. Nodes and plain
 * tagged data are both walked as they are. Throws `CYCLE` if a node contains itself.
 *
 * @param options - Those of `tree`, but `unknown` is `'skip'` unless it is given.
 * @example `walk(Ast, tree, { enter: { Identifier: (node) => names.add(node.name) } })`
 */
export function walk<Of extends AnyFamily>(
  family: Of,
  root: Data<Of>,
  walker: Walker<Of>,
  options?: TreeOptions<NoInfer<Of>>,
): Data<Of> {
  const layout = readLayout(coreOf(family, 'The first argument of walk'), options, 'skip')
  return runWalk(beginWalk(layout, root, walker)) as Data<Of>
}
