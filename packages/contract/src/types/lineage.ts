import type { Declarations } from './declarations.ts'

/** An object's keys as strings, which is what they are at run time. */
export type KeysOf<Table> = Table extends unknown ? `${keyof Table & (string | number)}` : never

/** The names that can be made. */
export type MadeNames<Kinds extends Declarations, Name extends string = KeysOf<Kinds>> = Name extends unknown
  ? Kinds[Name]['~made'] extends true
    ? Name
    : never
  : never

/** The names and all their ancestors. `Seen` stops a cycle, which is left for the run time to report. */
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

/** The kinds that can be made and that one of the keys applies to. Keys that are nobody's parent skip the search. */
export type Under<Kinds extends Declarations, Key> = '_' extends Key
  ? MadeNames<Kinds>
  : [Key & ParentNames<Kinds>] extends [never]
    ? Extract<Key, MadeNames<Kinds>>
    : Descendants<Kinds, Key, MadeNames<Kinds>>
