import type { AnyFamily, Data } from '@polykind/contract'
import { coreOf, isObject, reject } from '@polykind/contract/kit'
import type { VisitorOf } from './accept.ts'
import { readCallback } from './callback.ts'
import { Traversal } from './tree.ts'

/** Where a walk is, and its controls.  */
export interface Cursor<Of extends AnyFamily> {
  /** The node that holds this one, unless this is the root. */
  readonly parent: Data<Of> | undefined
  /** The parent's field that holds it. */
  readonly key: string | undefined
  /** Its place in that field, if that is an array. */
  readonly index: number | undefined
  /** In `enter`: do not go into this node's children. `leave` is still called for it. */
  skip(): void
  /** End the walk when this callback returns. */
  stop(): void
  /** Write another node into this one's place. After `enter`, the walk goes on into the new node's children. */
  replace(node: Data<Of>): void
}

/** A walk's callback: one function for every node, or a visitor with methods for some kinds. */
export type Step<Of extends AnyFamily> =
  ((data: Data<Of>, cursor: Cursor<Of>) => unknown) | VisitorOf<Of['~model'], unknown, [cursor: Cursor<Of>]>

/** What a walk calls. It can have state: a function here gets it as `this`. */
export interface Walker<Of extends AnyFamily> {
  /** Called before a node's children. */
  enter?: Step<Of>
  /** Called after them. */
  leave?: Step<Of>
}

/**
 * Walks a tree depth first, at any depth, and returns its root, which `replace` may have changed. Nodes and plain
 * tagged data are both walked as they are. Throws `CYCLE` if a node contains itself.
 *
 * @example `walk(Ast, tree, { enter: { Identifier: (node) => names.add(node.name) } })`
 */
export function walk<Of extends AnyFamily>(family: Of, root: Data<Of>, walker: Walker<Of>): Data<Of> {
  const core = coreOf(family, 'The first argument of walk')
  if (!isObject(walker)) reject('The third argument of walk', 'an object with enter or leave', walker)
  const read = (step: unknown, what: string) =>
    step === undefined ? step : readCallback(core, step, what, () => undefined).bind(walker)
  const traversal = new Traversal(core, read(walker.enter, "A walk's enter"), read(walker.leave, "A walk's leave"))
  return traversal.run(root, 'walk') as Data<Of>
}
