import type { AnyFamily, Data } from '@polykind/contract'
import { coreOf, isObject, refuseValue, reject, taggedKind, type Fields, type Hierarchy } from '@polykind/contract/kit'
import type { VisitorOf } from './accept.ts'
import { readCallback } from './callback.ts'
import { open, rootPlace, type Place } from './tree.ts'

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

class WalkCursor {
  place: Place
  skipped = false
  stopped = false
  private readonly family: Hierarchy

  constructor(family: Hierarchy, place: Place) {
    this.family = family
    this.place = place
  }

  get parent(): Fields | undefined {
    return this.place.parent?.node
  }

  get key(): string | undefined {
    return this.place.key
  }

  get index(): number | undefined {
    return this.place.array && this.place.index
  }

  // Arrow functions, so that a callback can destructure them.
  skip = () => void (this.skipped = true)
  stop = () => void (this.stopped = true)
  replace = (node: Fields) => {
    const { place, family } = this
    const kind = taggedKind(family, node) ?? refuseValue(family, node, 'replace')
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
  const enter = walker.enter === undefined ? undefined : readCallback(core, walker.enter, walker, "A walk's enter")
  const leave = walker.leave === undefined ? undefined : readCallback(core, walker.leave, walker, "A walk's leave")
  const top = rootPlace(root as Fields, taggedKind(core, root) ?? refuseValue(core, root, 'walk'))
  const cursor = new WalkCursor(core, top)
  const stack = [top]

  while (stack.length > 0 && !cursor.stopped) {
    const place = (cursor.place = stack.pop()!)
    if (place.opened) {
      leave?.(place.kind)?.(place.node, cursor)
      continue
    }
    cursor.skipped = false
    enter?.(place.kind)?.(place.node, cursor)
    place.opened = true
    if (leave) stack.push(place)
    if (!cursor.skipped && !cursor.stopped) open(core, stack, place)
  }
  return top.node as Data<Of>
}
