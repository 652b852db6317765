import type { SomeAnyOf } from '../any-of.ts'
import type { sameKind } from '../operation/same-kind.ts'
import type { Misspelt } from './complaint.ts'
import type { Names, TwiceIn } from './keys.ts'
import type { KeysOf, MadeNames, Under, Wide, WrapperNames } from './lineage.ts'
import type { DataUnder, Model, OwnData } from './model.ts'

/** What a table may have at one level: kinds, traits and `_`. */
export type TableKey<Known extends Model> = KeysOf<Known['kinds']> | '_'

/** What a table seems to have under `toString`, `constructor` and the like when it does not write them. */
export type BuiltIn<Key> = Key extends keyof typeof Object.prototype ? { readonly call: unknown } : never

/** A handler, or for an override, a function from the handler beneath to a handler. */
export type Entry<Args extends readonly unknown[], Result, Wraps> = Wraps extends true
  ? (this: undefined, next: (...args: Args) => Result) => (this: undefined, ...args: Args) => Result
  : (this: undefined, ...args: Args) => Result

/** What the handler under a key receives. For a key from `anyOf`, that is the data under each of its names. */
export type DataAt<Known extends Model, Key> =
  Key extends TableKey<Known>
    ? DataUnder<Known, Key>
    : [Extract<Names<Key>, TableKey<Known>>] extends [never]
      ? Misspelt
      : DataUnderEach<Known, Extract<Names<Key>, TableKey<Known>>>

/** `DataUnder` for each name. */
export type DataUnderEach<Known extends Model, Name extends string> = Name extends unknown
  ? DataUnder<Known, Name>
  : never

/**
 * The keys of a table that are spelt out, and are no name of the family: those from `anyOf`, and misspellings.
 * Until the keys are inferred, `SomeAnyOf` stands for them, so that every handler knows its return type.
 */
export type OtherKeys<Known extends Model, Keys> = Keys extends string
  ? Keys extends TableKey<Known> | Exclude<Wide<Keys>, SomeAnyOf>
    ? never
    : Keys
  : never

/**
 * Every table that the families allow, one level for each. It is what gives handlers their parameters' types.
 * `Keys` are those written at any level, of which it needs the ones from `anyOf`.
 *
 * For two families of `a` and `b`, it is `{ a?: { a?: (x: A, y: A) => Result, b?: ..., _?: ... }, b?: ..., _?: ... }`.
 */
export type Table<
  Models extends readonly Model[],
  Further extends readonly unknown[],
  Result,
  Wraps = false,
  Keys = never,
  Args extends readonly unknown[] = [],
> = Models extends readonly [infer First extends Model, ...infer Rest extends readonly Model[]]
  ? {
      readonly [Key in TableKey<First> | OtherKeys<First, Keys>]?:
        Table<Rest, Further, Result, Wraps, Keys, [...Args, DataAt<First, Key>]> | BuiltIn<Key>
    } & ([Args, Rest] extends [readonly [infer Alike], readonly []]
      ? { readonly [sameKind]?: Entry<[Alike, Alike, ...Further], Result, Wraps> }
      : unknown)
  : Entry<[...Args, ...Further], Result, Wraps>

/**
 * The table that defines an operation, given the `Keys` of its first level and the `Deeper` ones. On one closed family, `_` gets only the kinds
 * that no other key serves, as a `switch`'s `default` does.
 *
 * For kinds `idle`, `busy` and `done`, and the keys `'idle' | '_'`, the handler at `_` takes `Busy | Done`.
 */
export type FirstTable<
  Models extends readonly Model[],
  Further extends readonly unknown[],
  Result,
  Keys extends PropertyKey,
  Deeper,
> = Models extends readonly [infer Only extends Model]
  ? {
      readonly [Key in TableKey<Only> | OtherKeys<Only, Keys>]?:
        | ((
            this: undefined,
            ...args: [Key extends '_' ? Remaining<Only, Keys> : DataAt<Only, Key>, ...Further]
          ) => Result)
        | BuiltIn<Key>
    }
  : Table<Models, Further, Result, false, Keys | Deeper>

/** The data that reaches `_` beside these keys. It can be any, if the family may grow or the keys are not spelt out. */
export type Remaining<
  Known extends Model,
  Keys extends PropertyKey,
  Written extends string = Exclude<Names<Keys>, '_'>,
> = [Known['open'], Wide<Written>] extends [false, never]
  ? OwnData<Known, Exclude<MadeNames<Known['kinds']>, Under<Known['kinds'], Written | WrapperNames<Known['kinds']>>>>
  : DataUnder<Known, '_'>

/** What tables have under these keys, which they may write as numbers or as an enum's members. */
export type EntriesAt<Written, Key> = Written extends unknown
  ? NonNullable<Written[(keyof Written & Key) | Extract<keyof Written, Spelt<Key>>]>
  : never

/** The number that a key such as `'0'` is when it is written without quotes. */
export type Numeric<Key> = Key extends `${infer Count extends number}` ? Count : never

/** The ways to write these names: for `'dot' | '0'`, also `0`, which a numeric enum's member is assignable to. */
export type Spelt<Name> = Name | Numeric<Name>

/** Everything that tables have one level down. */
export type Entries<Written> = Written extends unknown ? NonNullable<Written[keyof Written]> : never

/** The union of what a table's handlers return. */
export type Returned<Written, Models extends readonly unknown[]> = Models extends readonly [unknown, ...infer Rest]
  ? Returned<Entries<Written>, Rest>
  : Written extends (...args: never) => infer Result
    ? Result
    : never

/** The keys that are spelt out. Those of a table built at run time are left for the run time to check. */
export type Literal<Key extends string> = Key extends unknown ? (`${number}` extends Key ? never : Key) : never

/** The keys of a table that name no kind. With `Lenient`, an open family may have kinds that its type lacks. */
export type UnknownKeys<Written, Models extends readonly Model[], Lenient = false> = Models extends readonly [
  infer First extends Model,
  ...infer Rest extends readonly Model[],
]
  ? | ([Lenient, First['open']] extends [true, true]
        ? never
        : Literal<Exclude<Names<KeysOf<Written>>, TableKey<First>>>)
    | UnknownKeys<Entries<Written>, Rest, Lenient>
  : never

/** What is wrong with the keys of a table, in sentences. `Lenient` is as for `UnknownKeys`. */
export type KeyProblems<Written, Models extends readonly Model[], Lenient = false> =
  `unknown kind: ${UnknownKeys<Written, Models, Lenient>}` | `duplicate case: ${TwiceIn<Written, Models> & string}`
