import type { Kind, Trait } from '@polykind/contract'
import { Declaration, isObject, reject } from '@polykind/contract/kit'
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
 * own. Instances are never written to; the prototype gains hidden methods. Mirror `extends` with `.is`.
 *
 * @param construct - Lets `make` and `from` build an instance from fields. Without it, use `new`.
 * @example `family('Shape', { rect: adopt(Rect), square: adopt(Square).is('rect') })`
 */
export function adopt<Adopted extends object, Fields extends object = never>(
  Class: abstract new (...args: never) => Adopted,
  construct?: (fields: Fields) => NoInfer<Adopted>,
): Kind<NoInfer<Adopted>, never, undefined, NoInfer<Fields>, 'native'> {
  return new Declaration({ native: adoption(Class, construct) }) as never
}

/** Declares a trait from an abstract base class. An instance is a value only if a class under it is adopted too. */
export function adoptTrait<Adopted extends object>(
  Class: abstract new (...args: never) => Adopted,
): Trait<NoInfer<Adopted>, never, {}> {
  return new Declaration({ isTrait: true, native: adoption(Class) }) as never
}
