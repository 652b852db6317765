import { isObject, reject, type Call, type Fields, type Hierarchy, type KindInfo } from '@polykind/contract/kit'
import { mostSpecific } from './accept.ts'

/** What a traversal calls for a kind of node. */
export type CallbackFor = (kind: KindInfo) => Call | undefined

/** Reads a traversal's callback, which is one function for every node or a visitor with methods for some kinds. */
export function readCallback(family: Hierarchy, given: unknown, owner: unknown, what: string): CallbackFor {
  if (typeof given === 'function') {
    const callback = given.bind(owner)
    return () => callback
  }
  if (!isObject(given)) reject(what, 'a function or a visitor', given)
  const methods: (Call | false)[] = []
  return (kind) =>
    (methods[kind.index] ??= mostSpecific(family, kind, given as Fields)?.bind(given) ?? false) || undefined
}
