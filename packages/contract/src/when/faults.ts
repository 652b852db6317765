import type { Numeric } from '../types/table.ts'
import type { AnyFunction, FieldIn, FieldsIn, NotCallable, Primitive, Records } from './pattern-type.ts'

/**
 * Why a pattern could never hold, in sentences for the compiler to print. Against `{ fill: { kind: 'solid' } }`, the
 * pattern `{ fill: { knd: 'solid' } }` gives `'unknown field: fill.knd'`, and `{ fill: { kind: 'sold' } }` gives
 * `'fill.kind is never sold'`. The search ends five levels down, since a pattern's type may contain itself.
 */
export type Faults<Data, Written, Path extends string = ''> = Written extends AnyFunction
  ? never
  : Written extends RegExp | Date | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? `${Place<Path>} needs a predicate: a RegExp, Date, Map or Set is no pattern`
    : unknown extends Data
      ? never
      : Written extends Primitive
        ? [Data & Written] extends [never]
          ? `${Place<Path>} is never ${Exclude<Written, symbol>}`
          : never
        : Path extends `${string}.${string}.${string}.${string}.${string}.${string}`
          ? never
          : FaultsUnder<Records<Data> | Extract<Data, readonly unknown[]>, Written, KeysWritten<Written>, Path>

/** A path without its first dot. */
export type Place<Path> = Path extends `.${infer Rest}` ? Rest : 'the data'

/** The fields of a pattern, or its positions. One typed as a `Pattern` has been checked, and its keys are optional. */
export type KeysWritten<Written> = Written extends readonly unknown[]
  ? keyof Written & `${number}`
  : keyof NotCallable extends keyof Written
    ? never
    : keyof Written

/** The faults under each of `Key`. */
export type FaultsUnder<Data, Written, Key, Path extends string> = Key extends keyof Written & (string | number)
  ? [Both<Key> & FieldsIn<Data>] extends [never]
    ? `unknown field: ${Place<`${Path}.${Key}`>}`
    : Faults<Key extends FieldsIn<Data> ? FieldIn<Data, Key> : FieldIn<Data, Both<Key>>, Written[Key], `${Path}.${Key}`>
  : 'a pattern cannot have a symbol as a key'

/** A position in both its spellings: `Both<'0'>` is `'0' | 0`. */
export type Both<Key> = Key | Numeric<Key>
