// What a family's `make`, `from`, `data` and `toPlain` take and give.
import type { Declarations } from './declarations.ts'
import type { MadeNames } from './lineage.ts'
import type { AlsoAccepted, Flat, Inherited, Model, OwnData, OwnInput, OwnPlain, OwnValue } from './model.ts'
import type { Recognised, TagOf, Together } from './model.ts'

/** The fields with their tag made optional, if they name it as a schema may. `make` supplies it. */
export type TagOptional<Fields, TagField extends string> = Fields extends { readonly [Field in TagField]: unknown }
  ? Flat<Omit<Fields, TagField> & Partial<Pick<Fields, TagField>>>
  : Fields

/** The arguments of `make` after the name. They are optional when no field is required. */
export type FieldsArgument<Fields, TagField extends string> =
  {} extends TagOptional<Fields, TagField>
    ? [fields?: TagOptional<Fields, TagField>]
    : [fields: TagOptional<Fields, TagField>]

/**
 * What `make` takes for a kind. When the name could be one of several, it takes the fields of them all.
 *
 * `'circle'` gives `{ r: number }`, and `'circle' | 'rect'` gives `{ r: number } & { w: number; h: number }`.
 */
export type InputFor<
  Kinds extends Declarations,
  Made extends string,
  Part extends '~fields' | '~input' = '~input',
  All extends string = Made,
> = (Made extends unknown ? ([All] extends [Made] ? 'one' : 'several') : never) extends 'one'
  ? Inherited<Kinds, Made, Part>
  : Together<Kinds, Made, Part>

/** What `unchecked.make` takes for a kind: the fields as its schemas would leave them. */
export type StoredFor<Known extends Model, Made extends string> = InputFor<
  Known['kinds'],
  Made,
  Known['kinds'][Made]['~form'] extends 'native' ? '~input' : '~fields'
>

/** What `unchecked.from` takes for these kinds. */
export type Stored<Known extends Model, Made extends string> = Made extends unknown
  ? | OwnValue<Known, Made>
    | (Known['kinds'][Made]['~form'] extends 'native' ? OwnInput<Known, Made> : OwnData<Known, Made>)
  : never

/** What `from` takes for these kinds. */
export type Convertible<Known extends Model, Made extends string> = Stored<Known, Made> | OwnInput<Known, Made>

/** What `hasTag` finds for these kinds: a union's own member where `from` takes no more than that, else the input. */
export type TaggedInput<Known extends Model, Made extends string> = Made extends unknown
  ? [Known['kinds'][Made]['~form'], OwnInput<Known, Made>] extends ['given', OwnData<Known, Made>]
    ? OwnData<Known, Made>
    : OwnInput<Known, Made>
  : never

/** `Found`, or `Otherwise` if that is `never`. */
export type OrElse<Found, Otherwise> = [Found] extends [never] ? Otherwise : Found

/** Those of `Made` whose tag a `Given` may have. */
export type WithTagOf<Known extends Model, Given, Made extends string> = [Known['tagField'] & keyof Given] extends [
  never,
]
  ? never
  : Made extends unknown
    ? TagOf<Known['kinds'], Made> extends Given[Known['tagField'] & keyof Given]
      ? Made
      : never
    : never

/** Whether something can be of both types, as far as one of them says so. */
export type Overlap<One, Other> = [Extract<One, Other> | Extract<Other, One>] extends [never] ? false : true

/** Those of `Made` that a `Given` may be of as it stands. An `Error` may be of a kind for `TypeError`, and the reverse. */
export type Standing<Known extends Model, Given, Made extends string> = Made extends unknown
  ? [AlsoAccepted<Known, Made>] extends [never]
    ? never
    : Overlap<Given, Recognised<Known, Made>> extends true
      ? Made
      : [Given] extends [AlsoAccepted<Known, Made>]
        ? Made
        : never
  : never

/**
 * The recognised things that `is` finds for these kinds. One whose type another kind shares is marked, so that the
 * compiler does not rule that type out where `is` says no.
 */
export type Singled<Known extends Model, Made extends string, Thing = Recognised<Known, Made>> = Thing extends unknown
  ? Overlap<Thing, Recognised<Known, Exclude<MadeNames<Known['kinds']>, Made>>> extends true
    ? Thing & { readonly '~kind': Made }
    : Thing
  : never

/** Those of `Made` that `from` takes every `Given` for. */
export type Taking<Known extends Model, Given, Made extends string> = Made extends unknown
  ? Given extends Convertible<Known, Made>
    ? Made
    : never
  : never

/** Those of `Made` whose values include every `Given`. */
export type Including<Known extends Model, Given, Made extends string> = Made extends unknown
  ? Given extends OwnValue<Known, Made>
    ? Made
    : never
  : never

/** The kinds of a `Given` that is no one kind's value or data: by its tags, or as it stands, or else all of them. */
export type Guessed<Known extends Model, Given, Made extends string> = OrElse<
  WithTagOf<Known, Given, Made>,
  OrElse<Standing<Known, Given, Made>, Made>
>

/**
 * The kinds that `from` can give for a `Given`. Each member of `Given` tells by its whole type, or else by its tags, or
 * else not at all, and may be any kind.
 *
 * `{ kind: 'move'; x: number } | { kind: 'down' | 'up'; key: string }` gives `'move' | 'down' | 'up'`.
 */
export type Converted<
  Known extends Model,
  Given,
  Made extends string = MadeNames<Known['kinds']>,
> = Given extends unknown ? OrElse<Taking<Known, Given, Made>, Guessed<Known, Given, Made>> : never

/** The kinds that a value of type `Given` can be of, found as {@link Converted} finds them. */
export type KindsOf<Known extends Model, Given, Made extends string = MadeNames<Known['kinds']>> = Given extends unknown
  ? OrElse<Including<Known, Given, Made>, Guessed<Known, Given, Made>>
  : never

/**
 * What `from` gives for a `Given`. It is a look-up, because for a `Given` that is still a type parameter the compiler
 * knows nothing of a conditional type, but knows a look-up to be one of the entries.
 *
 * For `S extends Shape` it is some value of `Shape`, which an operation takes; for a circle's data, a circle.
 */
export type ValueFor<Known extends Model, Given> = {
  [Made in MadeNames<Known['kinds']>]: OwnValue<Known, Made>
}[Converted<Known, Given> & MadeNames<Known['kinds']>]

/** What `data` gives for a `Given`, looked up as {@link ValueFor} is. */
export type DataFor<Known extends Model, Given> = {
  [Made in MadeNames<Known['kinds']>]: OwnData<Known, Made>
}[KindsOf<Known, Given> & MadeNames<Known['kinds']>]

/** What `toPlain` gives for a `Given`, looked up as {@link ValueFor} is. */
export type PlainFor<Known extends Model, Given> = {
  [Made in MadeNames<Known['kinds']>]: OwnPlain<Known, Made>
}[KindsOf<Known, Given> & MadeNames<Known['kinds']>]
