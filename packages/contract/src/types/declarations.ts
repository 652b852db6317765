import type { Schema } from './schema.ts'

/** What a tag can be. `1` and `'1'` are different tags. */
export type Tag = string | number | boolean

/**
 * What a kind's data is: a `record` of a tag and fields that `make` builds, a member of a union that was `given`, or
 * a `native` object that one strategy takes as it is.
 */
export type Form = 'record' | 'given' | 'native'

/** What the compiler knows about a kind or trait. Properties that begin with `~` exist only in the types. */
export interface Declared<Fields, Input, Parents, TagValue, Made, Shape> {
  /** The type of its own fields. */
  readonly '~fields': Fields
  /** What `make` takes for them. */
  readonly '~input': Input
  /** Its parents' names. */
  readonly '~parents': Parents
  /** Its tag, or `undefined` if that is its name. */
  readonly '~tag': TagValue
  /** `false` for a trait. */
  readonly '~made': Made
  /** What its data is. */
  readonly '~form': Shape
}

/** The declaration of a kind, from `kind()`. */
export interface Kind<
  Fields = {},
  Parents extends string = never,
  TagValue extends Tag | undefined = undefined,
  Input = Fields,
  Shape extends Form = 'record',
  Shared = never,
> extends Declared<Fields, Input, Parents, TagValue, true, Shape> {
  /** The member of a union that it comes from, if that member has other tags too. */
  readonly '~shared'?: Shared
  /** Gives the kind parents. It gets their fields, and their cases serve it unless it has its own. */
  is<const Names extends (string | number)[]>(
    ...parents: Names
  ): Kind<Fields, Parents | `${Names[number]}`, TagValue, Input, Shape>
  /** Gives the kind a tag other than its name. */
  tagged<const Given extends Tag>(tag: Given): Kind<Fields, Parents, Given, Input, Shape>
}

/** The declaration of a trait, from `trait()`. */
export interface Trait<Fields = {}, Parents extends string = never, Input = Fields> extends Declared<
  Fields,
  Input,
  Parents,
  undefined,
  false,
  'record'
> {
  /** Gives the trait parents. Every kind under it is under them too. */
  is<const Names extends (string | number)[]>(...parents: Names): Trait<Fields, Parents | `${Names[number]}`, Input>
}

/** Marks the declaration of a wrapper, from `wrapper()`. */
export interface Wrapper {
  /** Exists only in the types. */
  readonly '~wraps': true
}

/** Marks a declaration for which calls take more than the kind's values, such as anything typed as an abstract class. */
export interface Accepting<More> {
  /** Exists only in the types. */
  readonly '~accepts'?: [More]
}

/** A family's kinds and traits, by name. */
export type Declarations = Record<string, Declared<unknown, unknown, string, unknown, boolean, Form>>

/** The type of `kind`. */
export interface DeclareKind {
  /** Declares a kind with no fields of its own. */
  (): Kind
  /**
   * Declares a kind with these fields: `kind<{ r: number }>()`. Fields that hold the family's own values need a named
   * type, `kind<Sum>()`: the compiler resolves an inline one before the family has a type.
   */
  <Fields extends object>(): Kind<Fields>
  /** Declares a kind whose fields `make` and `from` check with a Standard Schema. */
  <Input extends object, Output extends object>(schema: Schema<Input, Output>): Kind<Output, never, undefined, Input>
}

/** The type of `trait`. */
export interface DeclareTrait {
  /** Declares a trait with no fields. */
  (): Trait
  /** Declares a trait, which gives these fields to every kind under it: `trait<{ name: string }>()`. */
  <Fields extends object>(): Trait<Fields>
  /** Declares a trait whose fields are checked with a Standard Schema, in every kind under it. */
  <Input extends object, Output extends object>(schema: Schema<Input, Output>): Trait<Output, never, Input>
}
