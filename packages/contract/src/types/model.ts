import type { Accepting, Declarations, Tag } from './declarations.ts'
import type { KeysOf, Lineage, MadeNames, Spelt, Under } from './lineage.ts'
import type { Style, Styled } from './style.ts'

/** All that the compiler knows about a family. */
export interface Model<
  Kinds extends Declarations = Declarations,
  TagField extends string = string,
  Open extends boolean = boolean,
  In extends Style = Style,
> {
  /** The declarations. */
  readonly kinds: Kinds
  /** The tag's field. */
  readonly tagField: TagField
  /** Whether it can be extended. */
  readonly open: Open
  /** What its values are. */
  readonly style: In
}

/** Any family: the constraint for a function that is generic over families. */
export interface AnyFamily<Known extends Model = Model> {
  /** Exists only in the types. */
  readonly '~model': Known
}

/** An intersection as one object type, which reads better on hover. */
export type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] } & {}

/** One function for each name, which takes its own fields or input. Inferring from them all intersects those. */
export type Takers<
  Kinds extends Declarations,
  Name extends string,
  Part extends '~fields' | '~input',
> = Name extends unknown ? (part: Kinds[Name][Part]) => void : never

/**
 * The fields, or the input, of these kinds and all their ancestors, intersected.
 *
 * With `named: trait<{ name: string }>()` and `dot: kind<{ r: number }>().is('named')`, `'dot'` gives
 * `{ r: number } & { name: string }`.
 */
export type Together<Kinds extends Declarations, Name extends string, Part extends '~fields' | '~input'> =
  Takers<Kinds, Lineage<Kinds, Name>, Part> extends (all: infer All) => void ? All : never

/** The fields, or the input, of a kind and all its ancestors together. */
export type Inherited<Kinds extends Declarations, Name extends string, Part extends '~fields' | '~input'> = [
  Kinds[Name]['~parents'],
] extends [never]
  ? Kinds[Name][Part]
  : Together<Kinds, Name, Part>

/** A kind's tag. */
export type TagOf<Kinds extends Declarations, Name extends string> = Kinds[Name]['~tag'] extends undefined
  ? Name
  : Kinds[Name]['~tag']

/** The tag and these fields in one object. */
export type Tagged<Known extends Model, Name extends string, Fields> = Flat<
  { readonly [Field in Known['tagField']]: TagOf<Known['kinds'], Name> } & Fields
>

/** The data of exactly these kinds. */
export type OwnData<Known extends Model, Name extends string> = Name extends unknown
  ? Known['kinds'][Name]['~form'] extends 'record'
    ? Tagged<Known, Name, Inherited<Known['kinds'], Name, '~fields'>>
    : Known['kinds'][Name]['~fields']
  : never

/** The fields of a kind's plain form, if its declaration states them, or else `Otherwise`. */
export type PlainFields<Declaration, Otherwise> = Declaration extends { readonly '~plain': infer Fields }
  ? Fields
  : Otherwise

/** What `toPlain` gives for exactly these kinds. */
export type OwnPlain<Known extends Model, Name extends string> = Name extends unknown
  ? Known['kinds'][Name]['~form'] extends 'native'
    ? Tagged<Known, Name, PlainFields<Known['kinds'][Name], Record<string, unknown>>>
    : OwnData<Known, Name>
  : never

/** What `from` takes for exactly these kinds, besides their values and data. */
export type OwnInput<Known extends Model, Name extends string> = Name extends unknown
  ? Tagged<Known, Name, PlainFields<Known['kinds'][Name], Inherited<Known['kinds'], Name, '~input'>>>
  : never

/** The values of exactly these kinds. */
export type OwnValue<Known extends Model, Name extends string> = Name extends unknown
  ? Styled<Known['style'], OwnData<Known, Name>, Name, Known['kinds'][Name]['~form'], Known>
  : never

/** The data that a case with this key receives. A trait with no kinds yet still has its fields. */
export type DataUnder<Known extends Model, Key extends string> = [Under<Known['kinds'], Key>] extends [never]
  ? Flat<{ readonly [Field in Known['tagField']]: Tag } & Inherited<Known['kinds'], Key, '~fields'>> &
      ('~accepts' extends keyof Known['kinds'][Key] ? Known['kinds'][Key]['~fields'] : unknown)
  : OwnData<Known, Under<Known['kinds'], Key>>

/** A value of a kind that an open family gained after this type was known. */
export type Later<Known extends Model> = Known['open'] extends true
  ? Styled<Known['style'], { readonly [Field in Known['tagField']]: Tag }, string, 'later', Known>
  : never

/** The members of a union that have several tags. The compiler does not always see that one is among its kinds. */
export type SharedData<Known extends Model> = Known['kinds'][keyof Known['kinds']] extends infer Each
  ? Each extends { readonly '~form': 'given'; readonly '~shared'?: infer Shared }
    ? Exclude<Shared, undefined>
    : never
  : never

/** What calls take for exactly these kinds and traits besides their values: see {@link Accepting}. */
export type AlsoAccepted<Known extends Model, Name extends string = KeysOf<Known['kinds']>> = Name extends unknown
  ? '~accepts' extends keyof Known['kinds'][Name]
    ? Known['kinds'][Name] extends Accepting<infer More>
      ? More
      : never
    : never
  : never

/** The data of those of these kinds that are recognised as they stand, with no value around them. */
export type Recognised<Known extends Model, Name extends string = MadeNames<Known['kinds']>> = Name extends unknown
  ? Known['kinds'][Name] extends { readonly '~recognised': true }
    ? Known['kinds'][Name]['~fields']
    : never
  : never

/** What operations and collections accept. */
export type Accepted<Known extends Model> =
  OwnValue<Known, MadeNames<Known['kinds']>> | Later<Known> | AlsoAccepted<Known>

/** What may stand for a name of the family: the name, or the number, such as an enum's member, that it spells. */
export type NameOrNumber<Of extends AnyFamily> = Spelt<Name<Of>>

/** The names of a family's kinds and traits. */
export type Name<Of extends AnyFamily> = KeysOf<Of['~model']['kinds']>

/** A value of the family, or of one kind or trait in it and all under that: `Value<typeof Shape>`. */
export type Value<Of extends AnyFamily, Key extends NameOrNumber<Of> | '_' = '_'> = OwnValue<
  Of['~model'],
  Under<Of['~model']['kinds'], `${Key}`>
>

/** The data of a kind or trait and all under it, as a handler receives it: `Data<typeof Shape, 'circle'>`. */
export type Data<Of extends AnyFamily, Key extends NameOrNumber<Of> | '_' = '_'> = DataUnder<Of['~model'], `${Key}`>
