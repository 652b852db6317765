// The types of `match` with a table: what its handlers get and return, and what is wrong with a table for one value.
import type { Misspelt, Names, Refusal, Returned, Twice, WhenKnown, WithKeys } from '@polykind/contract/kit'
import type { SeveralRefusal } from './match-several-types.ts'
import type { Left, Named, OwnTag, Strays, TagProblems, TagsIn, TagsLeft } from './match-tag-types.ts'

/** Where a literal is expected, the tag of an object written in place stays one, and does not widen to `string`. */
export type SomeLiteral = '' | 0 | true

/** Anything. The other members make the compiler keep a literal `kind`, and take an array in place for a tuple. */
export type Matchable = Keeping<{ readonly kind: SomeLiteral }>

/** The same for a literal in any field. */
export type MatchableByField = Keeping<{ readonly [field: string]: SomeLiteral }>

/** Anything, with `Hint` as the expected type of a value and of the items of an array. */
export type Keeping<Hint> = Hint | SomeLiteral | readonly [] | readonly (Hint | SomeLiteral)[] | {} | null | undefined

/** `Several` if the value is a tuple of two to four that has no tag in the field, and else `One`. */
export type ByCount<Values extends readonly unknown[], Field, Several, One> = [Values] extends [never]
  ? One
  : [Values['length']] extends [2 | 3 | 4]
    ? [Field] extends ['length' | `${number}`]
      ? One
      : Several
    : One

/** The keys that may be absent, as after `...overrides`. Their tags may still reach `_`. */
export type OptionalKeys<Seen> = { [Key in keyof Seen]-?: {} extends Pick<Seen, Key> ? Key : never }[keyof Seen]

/** A handler. It may return anything: `Expected` is there so that `{ kind: 'on' }` keeps its literal. */
export type Case<Args extends unknown[], Expected> = (
  this: undefined,
  ...values: Args
) => Expected | {} | null | undefined | void

/** What the handler under a key gets of one value, where `_` gets `Rest`. */
export type Under<Union, Field extends string, Key, Rest> = Key extends '_'
  ? Rest
  : [Named<Union, Field, Names<Key>>] extends [never]
    ? Misspelt
    : Named<Union, Field, Names<Key>>

/** What a table for several values has under the keys in `Path`: the next level, or at the last a handler. */
export type Row<
  Values extends readonly unknown[],
  Field extends string,
  Path extends unknown[],
  Deeper extends PropertyKey,
  Expected,
> = Path['length'] extends Values['length']
  ? Case<{ [At in keyof Path]: Under<Values[At & keyof Values], Field, Path[At], Values[At & keyof Values]> }, Expected>
  : { readonly [Next in Deeper]?: Row<Values, Field, [...Path, Next], Deeper, Expected> } & object &
      (string extends Deeper ? unknown : Offered<Values[Path['length']], Field>)

/**
 * Gives each handler its parameters' types. `Keys`, `Deeper` and `Seen` are inferred before any handler is looked at,
 * which is how `_` knows what is left.
 */
export type TableOfCases<
  Union,
  Values extends readonly unknown[],
  Field extends string,
  Keys extends PropertyKey,
  Deeper extends PropertyKey,
  Seen,
  Expected,
> = {
  readonly [Key in Keys]?: NoInfer<
    ByCount<
      Values,
      Field,
      Row<Values, Field, [Key], Deeper, Expected>,
      Case<
        [member: Under<Union, Field, Key, Left<Union, Field, Names<Exclude<Keys, '_' | OptionalKeys<Seen>>>>>],
        Expected
      >
    >
  >
} & { readonly [Key in keyof Seen]: unknown } & WithKeys<Keys, Deeper> &
  NoInfer<Offered<ByCount<Values, Field, Values[0], Union>, Field>>

/** The keys for an editor to offer. */
export type Offered<Union, Field> = WhenKnown<
  Union,
  { readonly [Name in `${TagsIn<Union, Field> & OwnTag}` | '_']?: unknown }
>

/** What the handlers return, in a form from which the compiler infers `Expected`: the type that the call's place asks for. */
export type Result<Written, Values extends readonly unknown[], Field, Expected> = [Written] extends [unknown]
  ? Returned<Written, ByCount<Values, Field, Values, [unknown]>>
  : Returned<Written, [unknown]> & Expected

/**
 * The complaint about each tag. No list of cases covers a tag such as `string` or `${string}/failed`. Text cannot hold
 * the name of an enum's member, so a number is also given as it is: `['missing case: (1)', Op.Pop]`.
 */
export type Gap<Tags> = Tags extends OwnTag
  ? {} extends Record<`${Tags}`, 0>
    ? 'missing case: (_), since the tags cannot be listed'
    : Tags extends number
      ? [`missing case: (${Tags})`, Tags]
      : `missing case: (${Tags})`
  : never

/** The gaps of each member: `Gaps<{ kind: 'on' | 'off' }, 'kind', 'on'>` names `off`. */
export type Gaps<Union, Field extends string, Name> = '_' extends Name
  ? never
  : Gap<TagsLeft<TagsIn<Union, Field>, Name>>

/** What is wrong with a table for one value. A bad tag is the cause of all else, so it is named alone. */
export type Problems<Union, Field extends string, Keys> = keyof unknown[] extends Keys
  ? 'end the branches with a last handler, or with exhaustive'
  : [TagProblems<Union, Field>] extends [never]
    ? | Gaps<Union, Field, Names<Keys>>
      | Strays<TagsIn<Union, Field>, Names<Keys>>
      | `duplicate case: ${Twice<Keys> & string}`
      | (Keys extends symbol ? 'a case cannot be under a symbol' : never)
    : TagProblems<Union, Field>

/** What is wrong with each member of a type parameter's constraint. */
export type OpenProblems<Union, Field extends string, Keys> =
  TagProblems<Union, Field> | Gaps<Union, Field, Names<Keys>>

/**
 * The gaps in a type parameter's constraint. An index that is known gives the union of its properties, here `unknown`.
 * One that stays open must satisfy them all, so for `S extends { kind: 'on' | 'off' }` with no `off`, `gap` is demanded.
 */
export type WhenOpen<Union, Field extends string, Keys> = {
  fine: unknown
  gap: (Union extends unknown ? { demand: OpenProblems<Union, Field, Keys> } : never)['demand']
}['fine' | (Union extends unknown ? ([OpenProblems<Union, Field, Keys>] extends [never] ? 'fine' : 'gap') : never)]

/** The type of `this` for a table: `unknown` if all is well, and else what is wrong. */
export type TableRefusal<Union, Values extends readonly unknown[], Field extends string, Written, Keys> = NoInfer<
  ByCount<
    Values,
    Field,
    SeveralRefusal<Values, Field, Written>,
    WhenKnown<Union, 0 extends 1 & Union ? unknown : Refusal<Problems<Union, Field, Keys>>> &
      WhenOpen<Union, Field, Keys>
  >
>
