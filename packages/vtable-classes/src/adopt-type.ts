import type { Kind, Tag, Trait } from '@polykind/contract'

/**
 * The declaration of a kind, from `adopt()`.
 *
 * @typeParam Fields - What `make` takes, or `never` if it cannot build an instance.
 * @typeParam Taken - What calls take. For a generic class, that is an instance with any type arguments.
 */
export interface AdoptedKind<
  Adopted,
  Fields = never,
  Taken = Adopted,
  Parents extends string = never,
  TagValue extends Tag | undefined = undefined,
> extends Kind<Adopted, Parents, TagValue, Fields, 'native'> {
  /** Exists only in the types. */
  readonly '~accepts'?: [Taken]
  /** Gives the kind parents. Their cases serve it unless it has its own. */
  is<const Names extends (string | number)[]>(
    ...parents: Names
  ): AdoptedKind<Adopted, Fields, Taken, Parents | `${Names[number]}`, TagValue>
  /** Gives the kind a tag other than its name. */
  tagged<const Given extends Tag>(tag: Given): AdoptedKind<Adopted, Fields, Taken, Parents, Given>
}

/** The declaration of a trait, from `adoptTrait()`. Calls take anything that is typed as its class. */
export interface AdoptedTrait<Adopted, Taken = Adopted, Parents extends string = never> extends Trait<
  Adopted,
  Parents,
  {}
> {
  /** Exists only in the types. */
  readonly '~accepts'?: [Taken]
  /** Gives the trait parents. Every kind under it is under them too. */
  is<const Names extends (string | number)[]>(
    ...parents: Names
  ): AdoptedTrait<Adopted, Taken, Parents | `${Names[number]}`>
}

/** A class with a public constructor. The compiler knows `new Box()` as a `Box<unknown>`, and the prototype as any `Box`. */
export type OpenClass<Adopted, Prototype> = (abstract new (...args: never) => Adopted) & {
  readonly prototype: Prototype
}

/** A class whose constructor is private or protected. A mere function, whose prototype has no type, is refused. */
export type GuardedClass<Adopted> = Function & { readonly prototype: Adopted } & NoInfer<
    unknown extends Adopted ? never : unknown
  >

/** Every instance of a class. It leaves out primitives, which the compiler takes for instances of an empty class. */
export type AnyInstance<Adopted, Prototype = Adopted> = (
  unknown extends Prototype ? Adopted : Prototype
) extends infer Each
  ? [Extract<string | number | boolean, Each>] extends [never]
    ? Each
    : Each & object
  : never
