import { Declaration, isObject, reject } from '@polykind/contract/kit'
import type { AdoptedKind, AdoptedTrait, AnyInstance, GuardedClass, OpenClass } from './adopt-type.ts'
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
 * @param construct - Lets `make` and `from` build an instance from fields. Without it, use `new`.
 * @example `family('Shape', { rect: adopt(Rect), square: adopt(Square).is('rect') })`
 */
export function adopt<Adopted extends object, Fields extends object = never, Prototype = Adopted>(
  Class: OpenClass<Adopted, Prototype>,
  construct?: (fields: Fields) => NoInfer<AnyInstance<Adopted, Prototype>>,
): NoInfer<AdoptedKind<Adopted, Fields, AnyInstance<Adopted, Prototype>>>
/**
 * Adopts a class whose constructor is private or protected.
 *
 * @param construct - Lets `make` and `from` build an instance from fields, as by a static factory.
 */
export function adopt<Adopted extends object, Fields extends object = never>(
  Class: GuardedClass<Adopted>,
  construct?: (fields: Fields) => NoInfer<Adopted>,
): NoInfer<AdoptedKind<Adopted, Fields, AnyInstance<Adopted>>>
export function adopt(Class: unknown, construct?: unknown): unknown {
  return new Declaration({ native: adoption(Class, construct) })
}

/** Declares a trait from an abstract base class. An instance is a value only if a class under it is adopted too. */
export function adoptTrait<Adopted extends object, Prototype = Adopted>(
  Class: OpenClass<Adopted, Prototype>,
): NoInfer<AdoptedTrait<Adopted, AnyInstance<Adopted, Prototype>>>
/** Adopts a base class whose constructor is protected. */
export function adoptTrait<Adopted extends object>(
  Class: GuardedClass<Adopted>,
): NoInfer<AdoptedTrait<Adopted, AnyInstance<Adopted>>>
export function adoptTrait(Class: unknown): unknown {
  return new Declaration({ isTrait: true, native: adoption(Class) })
}
