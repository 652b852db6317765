import type { Declarations, Wrapper } from './declarations.ts'

/** An object's keys as strings, which is what they are at run time. */
export type KeysOf<Table> = Table extends unknown ? `${keyof Table & (string | number)}` : never

/** The number that a key such as `'0'` is when it is written without quotes. */
export type Numeric<Key> = Key extends `${infer Count extends number}` ? Count : never

/** The ways to write these names: for `'dot' | '0'`, also `0`, which a numeric enum's member is assignable to. */
export type Spelt<Name> = Name | Numeric<Name>

/** Those of the names that are no single string, such as `string` or `` `${string}/failed` ``. */
export type Wide<Name extends string> = Name extends unknown ? ({} extends Record<Name, 0> ? Name : never) : never

/** The names that can be made. */
export type MadeNames<Kinds extends Declarations, Name extends string = KeysOf<Kinds>> = Name extends unknown
  ? Kinds[Name]['~made'] extends true
    ? Name
    : never
  : never

/**
 * The names and all their ancestors. `Seen` stops a cycle, which is left for the run time to report.
 *
 * With `square: kind().is('rect')` and `rect: kind().is('named')`, `'square'` gives `'square' | 'rect' | 'named'`.
 */
export type Lineage<Kinds extends Declarations, Name extends string, Seen extends string = never> = [Name] extends [
  never,
]
  ? Seen
  : Lineage<Kinds, Exclude<Kinds[Name]['~parents'], Seen | Name>, Seen | Name>

/** Every name that is some kind's parent. */
export type ParentNames<Kinds extends Declarations> = Kinds[keyof Kinds]['~parents']

/** Those of `Name` that have one of `Key` in their lineage. */
export type Descendants<Kinds extends Declarations, Key, Name extends string> = Name extends unknown
  ? [Lineage<Kinds, Name> & Key] extends [never]
    ? never
    : Name
  : never

/**
 * The kinds that can be made and that one of the keys applies to. Keys that are nobody's parent skip the search.
 *
 * With `square: kind().is('rect')`, `'rect'` gives `'rect' | 'square'`, and `'_'` gives every kind.
 */
export type Under<Kinds extends Declarations, Key> = '_' extends Key
  ? MadeNames<Kinds>
  : [Key & ParentNames<Kinds>] extends [never]
    ? Extract<Key, MadeNames<Kinds>>
    : Descendants<Kinds, Key, MadeNames<Kinds>>

/** The kinds and traits that were declared as wrappers. */
export type WrapperNames<Kinds extends Declarations, Name extends string = KeysOf<Kinds>> = Name extends unknown
  ? Kinds[Name] extends Wrapper
    ? Name
    : never
  : never
