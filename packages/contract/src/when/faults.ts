import type { Refusal, WhenKnown } from '../types/complaint.ts'
import type { Numeric } from '../types/table.ts'
import type { AbsentKeys } from './narrowed.ts'
import type { Absent, AnyFunction, FieldIn, FieldsIn, NotCallable, Primitive, Records } from './pattern-type.ts'

/**
 * Why a pattern could never hold, in sentences for the compiler to print. Against `{ fill: { kind: 'solid' } }`, the
 * pattern `{ fill: { knd: 'solid' } }` gives `'unknown field: fill.knd'`, and `{ fill: { kind: 'sold' } }` gives
 * `'fill.kind is never sold'`. The search ends five levels down, since a pattern's type may contain itself.
 */
export type Faults<Data, Written, Path extends string = ''> = Written extends AnyFunction | Absent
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
          : ObjectFaults<Records<Data> | Extract<Data, readonly unknown[]>, Written, Path>

/** The faults of an object or array pattern: those of its fields, or else that no one member of a union has them all. */
export type ObjectFaults<
  Data,
  Written,
  Path extends string,
  Found = FaultsUnder<Data, Written, KeysWritten<Written>, Path>,
> = [Found] extends [never]
  ? [KeysWritten<Written>] extends [never]
    ? never
    : true extends Fits<Data, Written, Exclude<KeysWritten<Written>, AbsentKeys<Written>>>
      ? never
      : `${Place<Path>} never has these fields together`
  : Found

/** For each member, whether it has all of `Keys`, with room for the literals that the pattern has there. */
export type Fits<Data, Written, Keys> = Data extends unknown
  ? [Misfits<Data, Written, Keys>] extends [never]
    ? true
    : false
  : never

/** Those of `Key` that a member lacks, or at which it cannot hold the pattern's literal. */
export type Misfits<Member, Written, Key> = Key extends keyof Written
  ? [Both<Key> & keyof Member] extends [never]
    ? Key
    : [Written[Key]] extends [Primitive]
      ? [FieldIn<Member, Key extends keyof Member ? Key : Both<Key>> & Written[Key]] extends [never]
        ? Key
        : never
      : never
  : never

/** The type of `this` for these tests: `unknown`, or a few of their faults. Those that hang on a type parameter pass. */
export type Faultless<
  Data,
  Tests extends unknown[],
  Found = { [At in keyof Tests]: FaultsOfKnown<Data, Tests[At]> }[number],
> = WhenKnown<Found, Refusal<Found>>

/** A test that is `any`, or is yet to be inferred, has no faults. */
export type FaultsOfKnown<Data, Written> = unknown extends Written ? never : Faults<Data, Written>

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
