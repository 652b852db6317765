// Reading the keys of a table, of which those from `anyOf` stand for several names.
import type { NamesIn } from '../any-of.ts'
import type { Inferring } from './complaint.ts'

/** The names that keys stand for, as strings: `0` gives `'0'`, and `anyOf('up', 'down')` gives `'up' | 'down'`. */
export type Names<Keys> = Keys extends string | number ? NamesIn<`${Keys}`>[number] : never

/** Those of the keys that `anyOf` made. */
export type AnyOfKeys<Keys> = Keys extends string ? (NamesIn<Keys> extends [Keys] ? never : Keys) : never

/** The first name that a list has twice. */
export type Repeated<List> = List extends [infer First, ...infer Rest extends unknown[]]
  ? First extends Rest[number]
    ? First
    : Repeated<Rest>
  : never

/** The names that one level of a table gives twice: for `'up'` beside `anyOf('up', 'down')`, `'up'`. */
export type Twice<Keys, Key = AnyOfKeys<Keys>> = Key extends string
  ? Extract<Names<Exclude<Keys, Key>>, Names<Key>> | Repeated<NamesIn<Key>>
  : never

/** The names that any level of a table gives twice. `Levels` has an item for each level. */
export type TwiceIn<Written, Levels extends readonly unknown[]> = Levels extends readonly [unknown, ...infer Rest]
  ? Written extends unknown
    ? Twice<keyof Written> | TwiceIn<NonNullable<Written[keyof Written]>, Rest>
    : never
  : never

/** A table with a key for each name in its `anyOf` keys. `Levels` has an item for each level. */
export type Expanded<Written, Levels extends readonly unknown[]> = Levels extends readonly [unknown, ...infer Rest]
  ? { [Key in keyof Written as [AnyOfKeys<Key>] extends [never] ? Key : Names<Key>]: Expanded<Written[Key], Rest> }
  : Written

/**
 * Has the compiler infer the keys of a table's first level, and those of the levels below. It can do that before it
 * types any handler.
 */
export type WithKeys<Keys extends PropertyKey, Deeper extends PropertyKey> = Inferring<
  Keys,
  { [First in Keys]?: { [Second in Deeper]?: { [Third in Deeper]?: { [Fourth in Deeper]?: unknown } } } }
>
