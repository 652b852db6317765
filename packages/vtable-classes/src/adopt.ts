import { Declaration, isObject, reject } from '@polykind/contract/kit'
import type { DeclareAdopted, DeclareAdoptedTrait } from './adopt-type.ts'
import type { Adoption } from './representation.ts'

function adoption(Class: unknown, construct?: unknown): Adoption {
  if (typeof Class !== 'function' || !isObject(Class.prototype)) reject('What is adopted', 'a class', Class)
  if (!Object.isExtensible(Class.prototype)) reject('What is adopted', 'a class whose prototype is not frozen', Class)
  if (construct !== undefined && typeof construct !== 'function') {
    reject('The second argument of adopt', 'a function', construct)
  }
  return { Class, construct } as Adoption
}

/**
 * Declares a kind whose values are the instances of an existing class, and of its subclasses that have no kind of their
 * own. Instances are never written to; the prototype gains hidden members. Mirror `extends` with `.is`.
 *
 * @example `family('Shape', { rect: adopt(Rect), square: adopt(Square).is('rect') })`
 */
export const adopt = ((Class: unknown, construct?: unknown) =>
  new Declaration({ native: adoption(Class, construct) })) as unknown as DeclareAdopted

/** Declares a trait from an abstract base class. An instance is a value only if a class under it is adopted too. */
export const adoptTrait = ((Class: unknown) =>
  new Declaration({ isTrait: true, native: adoption(Class) })) as unknown as DeclareAdoptedTrait
