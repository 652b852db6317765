// The gaps and ambiguities of a table for several values. The search takes one value at a time. It follows each name
// that is written for that value, and all its other tags together, since those meet the same cases.
import type { EntriesAt, Expanded, Few, Names, Refusal, TwiceIn, WhenKnown } from '@polykind/contract/kit'
import type { OwnTag, Strays, TagProblems, TagsIn, TagsLeft } from './match-tag-types.ts'

/** A part of the table that applies to the values so far: the keys that lead to it, and what is there. */
export interface Path<Keys extends string[] = string[], Entry = unknown> {
  /** The keys. */
  keys: Keys
  /** The next level, or a handler. */
  entry: Entry
}

/** The names that any of these paths has next. */
export type NamesNext<Paths> = Paths extends Path ? Exclude<Names<keyof Paths['entry']>, '_'> : never

/** The paths that go on by one of `Name`. */
export type Follow<Paths, Name> =
  Paths extends Path<infer Keys, infer Entry>
    ? Name extends Names<keyof Entry>
      ? Path<[...Keys, Name], EntriesAt<Entry, Name>>
      : never
    : never

/** How a message names each tag. Those that cannot be listed need `_`. */
export type Label<Tags> = Tags extends OwnTag ? ({} extends Record<`${Tags}`, 0> ? '_' : `${Tags}`) : never

/** `Joined<['a', 'b']>` is `'a, b'`. */
export type Joined<Parts> = Parts extends [infer First extends string, ...infer Rest]
  ? Rest extends []
    ? First
    : `${First}, ${Joined<Rest>}`
  : never

/** The least case that beats all these: of `['a', '_'] | ['_', 'b']`, `['a', 'b']`. */
export type Settling<Signatures extends string[], Combination> = {
  [At in keyof Combination]: Signatures[At & keyof Signatures] extends '_' ? '_' : Combination[At]
}

/** What is wrong with one combination, given the signatures that apply to it. */
export type Verdict<Signatures extends string[], Combination> = [Signatures] extends [never]
  ? `missing case: (${Joined<Combination>})`
  : Settling<Signatures, Combination> extends Signatures
    ? never
    : `ambiguous: add a case for (${Joined<Settling<Signatures, Combination>>})`

/** The problems of the combinations that begin with `Combination` and go on with one of each of `Tags`. */
export type Search<Paths extends Path, Tags, Combination extends unknown[] = []> = Tags extends readonly [
  infer First,
  ...infer Rest,
]
  ? | SearchNames<Paths, First, Rest, Combination, NamesNext<Paths>>
    | (Label<TagsLeft<First, NamesNext<Paths>>> extends infer Others
        ? [Others] extends [never]
          ? never
          : Search<Follow<Paths, '_'>, Rest, [...Combination, Few<Others>]>
        : never)
  : Verdict<Paths['keys'], Combination>

/** The same after each written name. */
export type SearchNames<Paths, Tags, Rest, Combination extends unknown[], Name> = Name extends `${Tags & OwnTag}`
  ? Search<Follow<Paths, Name | '_'>, Rest, [...Combination, Name]>
  : Strays<Tags, Name>

/** What is wrong with a table for these values. */
export type Problems<Values extends readonly unknown[], Field extends string, Written> = [
  TagProblems<Values[number], Field>,
] extends [never]
  ? | Search<Path<[], Expanded<Written, Values>>, { [At in keyof Values]: TagsIn<Values[At], Field> }>
    | `duplicate case: ${TwiceIn<Written, Values> & string}`
  : TagProblems<Values[number], Field>

/** Whether there is a gap or an ambiguity for each member of the values' constraints, where they are type parameters. */
export type OpenVerdict<
  Values,
  Field extends string,
  Written,
  Members extends unknown[] = [],
> = Values extends readonly [infer First, ...infer Rest]
  ? First extends unknown
    ? OpenVerdict<Rest, Field, Written, [...Members, First]>
    : never
  : [Exclude<Problems<Members, Field, Written>, `unknown kind: ${string}`>] extends [never]
    ? 'fine'
    : 'gap'

/**
 * The type of `this` for a table of several values. `Written` is inferred only once its handlers have their parameters'
 * types, and nothing is refused until then.
 */
export type SeveralRefusal<Values extends readonly unknown[], Field extends string, Written> = unknown extends Written
  ? unknown
  : WhenKnown<Values[number], 0 extends 1 & Values[number] ? unknown : Refusal<Problems<Values, Field, Written>>> &
      { fine: unknown; gap: 'missing or ambiguous case for the constraints of these values' }[[Values[number]] extends [
        unknown,
      ]
        ? 'fine'
        : OpenVerdict<Values, Field, Written>]
