import { isObject, reject, type Fields, type Hierarchy, type KindInfo } from '@polykind/contract/kit'
import { mostSpecific } from './accept.ts'

/** What a traversal calls for a node, with its own second argument. */
export type Callback = (node: Fields, extra: unknown) => unknown

/**
 * Reads a traversal's callback, which is one function for every node or a visitor. `fallback` gives the result for a
 * kind that the visitor has no method for.
 */
export function readCallback(
  family: Hierarchy,
  given: unknown,
  what: string,
  fallback: (kind: KindInfo) => unknown,
): Callback {
  if (typeof given === 'function') return given as Callback
  if (!isObject(given)) reject(what, 'a function or a visitor', given)
  const methods = new Map<unknown, Callback>()
  return (node, extra) => {
    const tag = node[family.tagField]
    let method = methods.get(tag)
    if (!method) {
      const kind = family.tagged.get(tag)!
      methods.set(tag, (method = mostSpecific(family, kind, given) ?? (() => fallback(kind))))
    }
    return method.call(given, node, extra)
  }
}
