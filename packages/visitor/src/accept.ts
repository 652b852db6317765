import { fail, isObject, mostSpecific, refuseValue, reject } from '@polykind/contract/kit'
import type { Call, Hierarchy, KindInfo } from '@polykind/contract/kit'

/**
 * The names of the methods that may serve a kind, most specific first, for as long as that order is beyond doubt. It
 * ends at a kind with several parents, and at a name that every object inherits.
 */
function namesToTry(kind: KindInfo | undefined): string[] {
  if (!kind) return ['_']
  if (kind.name in Object.prototype) return []
  return [kind.name, ...(kind.parents.length > 1 ? [] : namesToTry(kind.parents[0]))]
}

/** The `accept` of one kind's class. It reads the visitor's method at each call, so it sees one that has changed. */
export function acceptFor(family: Hierarchy, kind: KindInfo): Call {
  const [own, ...inherited] = namesToTry(kind)

  function findMethod(node: unknown, visitor: unknown): Call {
    if (kind.isRetracted || !isObject(node)) refuseValue(family, node, 'accept')
    if (!isObject(visitor)) reject('A visitor', 'an object', visitor)
    for (const name of inherited) {
      const method = visitor[name]
      if (typeof method === 'function') return method as Call
    }
    return mostSpecific(family, kind, visitor) ?? fail('MISSING_CASE', `The visitor has no method for ${kind.name}.`)
  }

  return function accept(this: unknown, visitor, ...further) {
    const method = own !== undefined && this && !kind.isRetracted && isObject(visitor) ? visitor[own] : undefined
    return (typeof method === 'function' ? method : findMethod(this, visitor)).call(visitor, this, ...further)
  }
}
