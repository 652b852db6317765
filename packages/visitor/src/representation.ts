import type { Model } from '@polykind/contract'
import { kindAt, markOrigin, recordMaker } from '@polykind/contract/kit'
import type { Hierarchy, KindInfo, Representation, Style } from '@polykind/contract/kit'
import { acceptFor } from './accept.ts'
import type { Accept } from './visitor-types.ts'

/** A node: data that can accept a visitor. */
export interface Visitable<Known extends Model> {
  /** Calls the visitor's method for this node's kind, or for its nearest ancestor, or `_`. */
  readonly accept: Accept<Known>
}

/** The style of visitor: a value is its data, with `accept`. A field of that name hides the method. */
export interface NodeStyle extends Style {
  /** A node. */
  readonly value: this['form'] extends 'later'
    ? this['data'] & { readonly accept: unknown }
    : 'accept' extends keyof this['data']
      ? this['data']
      : this['data'] & Visitable<Extract<this['model'], Model>>
}

/**
 * What operations use in place of the public `accept`, which a field can hide. Their visitors are arrays by kind index.
 * It returns the node's entry and leaves the calling to the operation, which keeps a stack trace short.
 */
export type Accepting = Record<symbol, (<Entry>(visitor: readonly Entry[]) => Entry | undefined) | undefined>

/** The representation, with what the call path needs of it. */
export interface Nodes extends Representation {
  /** The key under which this family's nodes are {@link Accepting}. */
  readonly acceptKey: symbol
}

export function represent(family: Hierarchy): Nodes {
  // On each prototype, the kind's index: a number survives the proxies that would wrap an object.
  const brand = Symbol(family.name)
  const prototypes = new Map<KindInfo, object>()
  const acceptKey = Symbol('accept')
  const kindOf = (x: unknown) => {
    const index = (x as Record<symbol, number> | undefined)?.[brand]
    return index === undefined ? undefined : kindAt(family, index)
  }

  class Node {}
  // Lets Immer copy a node on write, as it does a plain object.
  Object.defineProperty(Node.prototype, Symbol.for('immer-draftable'), { value: true })
  markOrigin(Node.prototype, family, (node) => node)

  function createPrototype({ name, index }: KindInfo): object {
    const Class = Object.defineProperty(class extends Node {}, 'name', { value: name })
    return Object.defineProperties(Class.prototype, {
      [brand]: { value: index },
      [acceptKey]: { value: (visitor: readonly unknown[]) => visitor[index] },
    })
  }

  return {
    kindOf,
    acceptKey,
    admit(kinds) {
      for (const kind of kinds) {
        if (kind.isTrait) continue
        // A kind that comes back keeps its class, and so its values. Its parents may be new.
        if (!prototypes.has(kind)) prototypes.set(kind, createPrototype(kind))
        const accept = { value: acceptFor(family, kind), writable: true, configurable: true }
        Object.defineProperty(prototypes.get(kind), 'accept', accept)
      }
    },
    maker: (kind, sample) => recordMaker(family, kind, sample, prototypes.get(kind)),
  }
}
