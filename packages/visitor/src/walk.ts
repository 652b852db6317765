import type { AnyFamily, Data } from '@polykind/contract'
import { coreOf, isObject, refuseValue, reject, taggedKind, type Fields, type Hierarchy } from '@polykind/contract/kit'
import type { VisitorOf } from './accept.ts'
import { readCallback, type Callback } from './callback.ts'
import { Traversal, type Place } from './tree.ts'

/** Where a walk is, and its controls. It is one object for the whole walk: read it during the callback. */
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

/** What a walk calls. */
export interface Walker<Of extends AnyFamily> {
  /** Called before a node's children. */
  enter?: Step<Of>
  /** Called after them. */
  leave?: Step<Of>
}

const ignore = () => undefined

/** The traversal of `walk`, which is also its cursor. */
class Walk extends Traversal {
  private place: Place | undefined = undefined
  private skipped = false
  private readonly walker: { enter?: unknown; leave?: unknown }
  private readonly onEnter: Callback | undefined
  private readonly onLeave: Callback | undefined

  constructor(family: Hierarchy, walker: Walk['walker']) {
    super(family)
    const { enter, leave } = walker
    this.walker = walker
    this.onEnter = enter === undefined ? enter : readCallback(family, enter, "A walk's enter", ignore)
    this.onLeave = leave === undefined ? leave : readCallback(family, leave, "A walk's leave", ignore)
  }

  protected enter(place: Place): boolean {
    this.place = place
    this.skipped = false
    this.onEnter?.call(this.walker, place.node, this)
    return !this.skipped
  }

  protected leave(place: Place): void {
    this.place = place
    this.onLeave?.call(this.walker, place.node, this)
  }

  get parent(): Fields | undefined {
    return this.place!.parent?.node
  }

  get key(): string | undefined {
    return this.place!.key
  }

  get index(): number | undefined {
    return this.place!.array && this.place!.index
  }

  // Arrow functions, so that a callback can destructure them.
  skip = () => void (this.skipped = true)
  stop = () => void (this.stopped = true)
  replace = (node: Fields) => {
    const place = this.place!
    const kind = taggedKind(this.family, node) ?? refuseValue(this.family, node, 'replace')
    if (place.array) place.array[place.index] = node
    else if (place.parent) place.parent.node[place.key!] = node
    place.node = node
    place.kind = kind
  }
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
  return new Walk(core, walker).run(root, 'walk') as Data<Of>
}
