// What a test leaves. When in doubt these types leave too much, so that `exhaustive` never passes a gap.
import type { OneOf } from '../types/complaint.ts'
import type { RequiredKeys } from './narrowed.ts'
import type { Absent, AnyFunction, Primitive } from './pattern-type.ts'

/**
 * The data that may fail a test. For `{ size: 'S' | 'L'; hot: boolean }`, the pattern `{ size: 'S', hot: true }` leaves
 * `{ size: 'L'; hot: boolean } | { size: 'S'; hot: false }`.
 */
export type Left<Data, Test> = unknown extends Test
  ? Data
  : true extends IsUnion<Test>
    ? Data
    : [Test] extends [AnyFunction]
      ? Unproved<Data, Test>
      : [Test] extends [Absent]
        ? Exclude<Data, undefined>
        : [Test] extends [Primitive]
          ? IsOneValue<Test> extends true
            ? Exclude<Data, Test>
            : Data
          : [Test] extends [readonly unknown[]]
            ? LeftOfList<Data, Test>
            : LeftOfRecord<Data, Test>

/** A test of a union type, such as `'a' | 'b'`, is only one of its members, and nobody knows which. */
export type IsUnion<Test, Whole = Test> = Test extends unknown ? ([Whole] extends [Test] ? false : true) : never

/** Whether a primitive type has one value, as `'a'` and `null` have, and `string` and `` `a${string}` `` have not. */
export type IsOneValue<Test> = Test extends string | number | symbol
  ? {} extends Record<Test, 0>
    ? false
    : true
  : bigint extends Test
    ? false
    : true

/** What a type predicate leaves, as in an `else`. Any other function leaves it all. */
// oxlint-disable-next-line typescript/no-explicit-any -- A predicate's type must fit its parameter, and nothing else takes all.
export type Unproved<Data, Test> = [Test] extends [(value: any, ...further: never) => value is infer Proved]
  ? Exclude<Data, Proved>
  : Data

/** An array pattern takes something only from a tuple of its own length. */
export type LeftOfList<Data, Test extends readonly unknown[]> = Data extends readonly unknown[]
  ? number extends Test['length']
    ? Data
    : [Data['length'], Test['length']] extends [Test['length'], Data['length']]
      ? LeftOfMember<Data, Test, keyof Test & `${number}`>
      : Data
  : Data

/** What an object pattern leaves of each member. One with optional keys, such as a `Pattern`, could be any pattern. */
export type LeftOfRecord<Data, Test> = Data extends Primitive | AnyFunction
  ? Data
  : keyof Test extends RequiredKeys<Test>
    ? Data extends { readonly '~data': unknown }
      ? LeftOfMember<Data, { '~data': Test }, '~data'>
      : '' extends Data
        ? Data
        : LeftOfMember<Data, Test, keyof Test>
    : Data

/** How much of a member's field its pattern takes. Only `absent` takes a field that is not declared. */
export type Share<Member, Test, Key> = Key extends keyof Test
  ? Key extends keyof Member
    ? IsDeclared<Member, Key> extends false
      ? { key: Key; takes: 'none' }
      : [LeftAt<Member, Test, Key>] extends [never]
        ? { key: Key; takes: 'all' }
        : [Member[Key]] extends [LeftAt<Member, Test, Key>]
          ? { key: Key; takes: 'none' }
          : { key: Key; takes: 'some' }
    : { key: Key; takes: [Test[Key]] extends [Absent] ? 'all' : 'none' }
  : never

/** Whether a member has a key by name, and not only through an index signature. */
export type IsDeclared<Member, Key extends keyof Member> = Required<Member> extends Record<Key, unknown> ? true : false

/** What is left of a field. If it is optional, it may be missing unless its pattern is `absent`. */
export type LeftAt<Member, Test, Key extends keyof Member & keyof Test> =
  | Left<Member[Key], Test[Key]>
  | ([Test[Key]] extends [Absent] ? never : {} extends Pick<Member, Key> ? undefined : never)

/** The whole member if some field takes none of it, and else what the fields that take some leave. */
export type LeftOfMember<Member, Test, Keys, Shares = Share<Member, Test, Keys>> = [
  Extract<Shares, { takes: 'none' }>,
] extends [never]
  ? Split<Member, Test, Shares extends { key: infer Key; takes: 'some' } ? Key : never>
  : Member

/** The member where one of `Keys` fails, and beside it the member where that one holds and a later one fails. */
export type Split<Member, Test, Keys, Key = OneOf<Keys>> = [Keys] extends [never]
  ? never
  : Key extends keyof Member & keyof Test
    ? | With<Member, Key, LeftAt<Member, Test, Key>>
      | ([Keys] extends [Key]
          ? never
          : Split<With<Member, Key, Taken<Member[Key], Test[Key]>>, Test, Exclude<Keys, Key>>)
    : Member

/** The members of which a test takes something. */
export type Taken<Data, Test> = Data extends unknown ? ([Data] extends [Left<Data, Test>] ? never : Data) : never

/** The member with another type in one field, which is required unless that type has `undefined`. */
export type With<
  Member,
  Key extends keyof Member,
  Field,
  Changed = { [Each in keyof Member]: Each extends Key ? Field : Member[Each] },
> = undefined extends Field ? Changed : {} extends Pick<Member, Key> ? Changed & { [Each in Key]-?: Field } : Changed
