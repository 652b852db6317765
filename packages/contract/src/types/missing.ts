import type { sameKind } from '../operation/same-kind.ts'
import type { Few, Inferring } from './complaint.ts'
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
 * The type of a property that complains. Text cannot hold the name of an enum's member, so a gap's numeric tags are
 * given here: `{ 'missing case: (1)': [Op.Pop] }`.
 */
export type TagsOfGap<Models extends readonly Model[], Problem> = Problem extends `missing case: (${infer Gap})`
  ? [Extract<TagsIn<Models, Gap>[number], number>] extends [never]
    ? never
    : TagsIn<Models, Gap>
  : never

/**
 * The type of a table's parameter: `Fine`, or else a property for each of a few problems and no other. The compiler
 * then prints these, and not the table or the family.
 *
 * `Whole` is the table, which is inferred only once its handlers have their parameters' types. To complain before that
 * would leave them with none.
 */
export type Checked<Fine, Whole, Models extends readonly Model[], Problem extends string> = (
  unknown extends Whole ? true : [Problem] extends [never] ? true : false
) extends true
  ? Fine & Inferring<Whole, Whole>
  : NoInfer<{ [Each in Few<Problem, 'and more'> & string]: TagsOfGap<Models, Each> }>
