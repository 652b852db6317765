import type { KeysOf, Lineage, MadeNames, Under } from './lineage.ts'
import type { Model } from './model.ts'
import type { EntriesAt } from './table.ts'

/** The names, and every kind that promotions can turn them into. */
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

/**
 * The combinations that no case serves, as text: `'circle, rect'`. `Written` is a union of the tables that the kinds
 * so far lead to. A wholly missing table of two or more levels is not spelt out.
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
  ? `${Name}, ${Missing<EntriesAt<Written, Serving<First, Promotions, Name>>, Rest, Promotions>}`
  : never

/** The second kinds that a two-level table lacks after the first. */
export type MissingInRow<Written, Known extends Model, Promotions, Name extends string> = Unserved<
  Known,
  Promotions,
  KeysOf<EntriesAt<Written, Serving<Known, Promotions, Name>>>
>

/** The pairs that a symmetric table has in neither order. */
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
