import type { Model } from '@polykind/contract'
import { kindAt, markOrigin, recordMaker, uniqueKey } from '@polykind/contract/kit'
import type { Call, Fields, Hierarchy, KindInfo, Representation, Style } from '@polykind/contract/kit'
import { acceptByName, type Accept } from './accept.ts'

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

/** An operation's visitor: what to do for a kind that it does not know, then a method for each kind, by index. */
export type Methods = readonly Call[]

/** The representation, with what the call path needs of it. */
export interface Nodes extends Representation {
  /**
   * The key of `accept(methods, ...args)` for exactly `count` arguments. Operations use these instead of the public
   * `accept`, which a field can hide and which has to look its method up by name.
   */
  acceptKey(count: number): string
}

export function represent(family: Hierarchy): Nodes {
  // On each prototype, the kind's index: a number survives the proxies that would wrap an object.
  const brand = Symbol(family.name)
  const prototypes = new Map<KindInfo, Fields>()
  const acceptKeys = new Map<number, string>()
  const kindOf = (x: unknown) => {
    const index = (x as Record<symbol, number> | undefined)?.[brand]
    return index === undefined ? undefined : kindAt(family, index)
  }

  class Node {
    accept(visitor: unknown, ...further: unknown[]): unknown {
      return acceptByName(family, kindOf(this), this, visitor, further)
    }
  }
  // Lets Immer copy a node on write, as it does a plain object.
  Object.defineProperty(Node.prototype, Symbol.for('immer-draftable'), { value: true })
  markOrigin(Node.prototype, family, (node) => node)

  function addAccept(kind: KindInfo, count: number, key: string): void {
    const place = kind.index + 1
    const value =
      count === 1
        ? (methods: Methods, node: unknown) => (methods[place] ?? methods[0]!)(node)
        : count === 2
          ? (methods: Methods, first: unknown, second: unknown) => (methods[place] ?? methods[0]!)(first, second)
          : (methods: Methods, ...args: unknown[]) => (methods[place] ?? methods[0]!)(...args)
    Object.defineProperty(prototypes.get(kind), key, { value })
  }

  return {
    kindOf,
    admit(kinds) {
      for (const kind of kinds) {
        // A kind that comes back keeps its class, and so its values.
        if (kind.isTrait || prototypes.has(kind)) continue
        const Class = Object.defineProperty(class extends Node {}, 'name', { value: kind.name })
        prototypes.set(kind, Object.defineProperty(Class.prototype, brand, { value: kind.index }) as never)
        for (const [count, key] of acceptKeys) addAccept(kind, count, key)
      }
    },
    maker: (kind, sample) => recordMaker(family, kind, sample, prototypes.get(kind)),
    acceptKey(count) {
      let key = acceptKeys.get(count)
      if (!key) {
        acceptKeys.set(count, (key = uniqueKey()))
        for (const kind of family.kinds) addAccept(kind, count, key)
      }
      return key
    },
  }
}
