import type { sameKind } from '../operation/same-kind.ts'
import type { Declared } from './declarations.ts'
import type { KeysOf, Lineage, MadeNames, Under, WrapperNames } from './lineage.ts'
import type { Model, TagOf } from './model.ts'
import type { Entries, EntriesAt } from './table.ts'

/**
 * The names, and every kind that promotions can turn them into.
 *
 * With `{ int: { real } }` and `{ real: { complex } }`, `'int'` gives `'int' | 'real' | 'complex'`.
 */
export type Reach<Known extends Model, Promotions, Name extends string, Seen extends string = never> = [Name] extends [
  never,
]
  ? Seen
  : Reach<
      Known,
      Promotions,
      Exclude<
        Extract<KeysOf<EntriesAt<Promotions, Lineage<Known['kinds'], Name>>>, KeysOf<Known['kinds']>>,
        Seen | Name
      >,
      Seen | Name
    >

/** The keys whose cases can serve a kind. */
export type Serving<Known extends Model, Promotions, Name extends string> =
  Lineage<Known['kinds'], [Promotions] extends [never] ? Name : Reach<Known, Promotions, Name>> | '_'

/** The kinds that none of the keys serves. */
export type Unserved<
  Known extends Model,
  Promotions,
  Key,
  Name extends string = Exclude<MadeNames<Known['kinds']>, Under<Known['kinds'], Key>>,
> = Name extends unknown ? ([Serving<Known, Promotions, Name> & Key] extends [never] ? Name : never) : never

/** A family in which wrappers count as traits, since they need no case. */
export type WithoutWrappers<Known extends Model, Kinds extends Model['kinds'] = Known['kinds']> = [
  WrapperNames<Kinds>,
] extends [never]
  ? Known
  : Model<{
      [Name in keyof Kinds]: `${Name & (string | number)}` extends Under<Kinds, WrapperNames<Kinds>>
        ? Declared<unknown, unknown, Kinds[Name]['~parents'], undefined, false, 'record'>
        : Kinds[Name]
    }>

/** Those of the rows that have a `sameKind` case. */
export type SameKindRows<Rows> = Rows extends unknown ? (typeof sameKind extends keyof Rows ? Rows : never) : never

/** Those of `Kind` that a `sameKind` case serves. */
export type SameKindServed<Written, Known extends Model, Kind extends string> = Kind extends unknown
  ? [SameKindRows<EntriesAt<Written, Lineage<Known['kinds'], Kind> | '_'>>] extends [never]
    ? never
    : Kind
  : never

/** Those of `Second` that cannot become one kind with `First` and so reach a `sameKind` case. */
export type Unlike<Written, Known extends Model, Promotions, First extends string, Second extends string> = [
  SameKindRows<Entries<Written>>,
] extends [never]
  ? Second
  : Second extends unknown
    ? [SameKindServed<Written, Known, Reach<Known, Promotions, First> & Reach<Known, Promotions, Second>>] extends [
        never,
      ]
      ? Second
      : never
    : never

/**
 * The combinations that no case serves, as text: `'circle, rect'`. `Written` is a union of the tables that the kinds
 * so far lead to. A wholly missing table of two or more levels is not spelt out.
 *
 * For two families of `a` and `b`, `{ a: { _ }, b: { a } }` gives `'b, b'`.
 */
export type Missing<Written, Models extends readonly Model[], Promotions> = Models extends readonly [
  infer First extends Model,
  ...infer Rest extends readonly Model[],
]
  ? Rest extends readonly []
    ? Unserved<First, Promotions, KeysOf<Written>>
    : [Written] extends [never]
      ? '...'
      : MissingAfter<Written, First, Rest, Promotions, MadeNames<First['kinds']>>
  : never

/** The missing combinations that begin with each of `Name`. */
export type MissingAfter<
  Written,
  First extends Model,
  Rest extends readonly Model[],
  Promotions,
  Name extends string,
> = Name extends unknown
  ? `${Name}, ${Unlike<Written, First, Promotions, Name, Missing<EntriesAt<Written, Serving<First, Promotions, Name>>, Rest, Promotions>>}`
  : never

/** The second kinds that a two-level table lacks after the first. */
export type MissingInRow<Written, Known extends Model, Promotions, Name extends string> = Unlike<
  Written,
  Known,
  Promotions,
  Name,
  Unserved<Known, Promotions, KeysOf<EntriesAt<Written, Serving<Known, Promotions, Name>>>>
>

/**
 * The pairs that a symmetric table has in neither order.
 *
 * For kinds `a` and `b`, `{ a: { a, b } }` gives `'b, b'`: the mirror of (a, b) serves (b, a).
 */
export type MissingPairs<
  Written,
  Known extends Model,
  Promotions,
  First extends string = MadeNames<Known['kinds']>,
> = First extends unknown
  ? MissingInRow<Written, Known, Promotions, First> extends infer Second
    ? Second extends string
      ? First extends MissingInRow<Written, Known, Promotions, Second>
        ? `${First}, ${Second}`
        : never
      : never
    : never
  : never

/** The tags of a combination such as `'0, 1'`, in a tuple. */
export type TagsIn<Models extends readonly Model[], Text> = Models extends readonly [
  infer First extends Model,
  ...infer Rest extends readonly Model[],
]
  ? Text extends `${infer Name}, ${infer More}`
    ? [TagOf<First['kinds'], Name>, ...TagsIn<Rest, More>]
    : [TagOf<First['kinds'], Text & string>]
  : []

/**
 * Demands a property for each gap, so that the compiler prints it. Text cannot hold the name of an enum's member, so
 * numeric tags are given as the property's type.
 *
 * `'off'` gives `{ 'missing case: (off)': never }`, and `'1'` may give `{ 'missing case: (1)': [Op.Pop] }`.
 */
export type GapComplaints<Models extends readonly Model[], Gap extends string> = [Gap] extends [never]
  ? unknown
  : {
      [Each in Gap as `missing case: (${Each})`]: [Extract<TagsIn<Models, Each>[number], number>] extends [never]
        ? never
        : TagsIn<Models, Each>
    }
