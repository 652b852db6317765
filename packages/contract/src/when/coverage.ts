// What a list of branches leaves: the type that `match` gives its last handler, and what `exhaustive` complains of.
import type { Few, WhenKnown } from '../types/complaint.ts'
import type { Handler, WhilePending } from './branch.ts'
import type { Faultless } from './faults.ts'
import type { Left } from './left.ts'
import type { IsPending } from './narrowed.ts'
import type { AnyFunction, FieldIn, FieldsIn, Primitive } from './pattern-type.ts'

/** The data that may fail every test. It is `never` while a test is pending, since that one may take it all. */
export type LeftByAll<Data, Tests> = Tests extends [infer First, ...infer Rest]
  ? IsPending<First> extends true
    ? never
    : LeftByAll<Left<Data, First>, Rest>
  : Data

/** What the tests leave of each member, as that member's subtype. A class with a private field needs the intersection. */
export type LeftWithin<Data, Tests> = Data extends unknown ? Within<LeftByAll<Data, Tests>, Data> : never

/** Each of `Part`, as a subtype of `Whole`. */
export type Within<Part, Whole> = Part extends Whole ? Part : Whole & Part

/**
 * What the last handler gets: what the tests leave, or all the data if they leave nothing. For a type parameter the
 * choice stays open and `Whole` stays `unknown`, so the handler gets only what is left of the constraint.
 */
export type Remainder<Data, Tests extends unknown[]> = [LeftWithin<Data, Tests>, Data] extends [never, infer Whole]
  ? unknown extends Whole
    ? never
    : Whole
  : LeftWithin<Data, Tests>

/** The last handler of a `match` with these tests. */
export type Last<Data, None extends [], Tests extends unknown[], Out> =
  Handler<Remainder<Data, Tests>, None, Out> | WhilePending<Tests>

/**
 * Data as an error shows it: with only the fields that the tests look at, if it has any of them.
 *
 * For the test `{ type: 'a' }`, `{ type: 'b'; id: string; at: Date }` is shown as `{ type: 'b' }`.
 */
export type Shown<Data, Test, Keys = FieldsIn<Exclude<Test, Primitive | AnyFunction>>> = Data extends Primitive
  ? Data
  : [keyof Data & Keys] extends [never]
    ? Data
    : Data extends readonly unknown[]
      ? { [At in keyof Data]: Shown<Data[At], FieldIn<Test, At>> }
      : { -readonly [Key in keyof Data as Key & Keys]: Shown<Data[Key], FieldIn<Test, Key>> }

/** Refuses a call whose tests leave something, and shows a few members of that. */
export type Complaint<Data, Tests extends unknown[], Gap = LeftByAll<Data, Tests>> = [Gap] extends [never]
  ? unknown
  : { 'missing case': Shown<Few<Gap>, Tests[number]> }

/** The same for the constraint of a type parameter. An index that stays open must satisfy every property it may name. */
export type OpenComplaint<Data, Tests> = {
  fine: unknown
  gap: 'missing case: the branches do not cover the constraint'
}['fine' | (Data extends unknown ? ([LeftByAll<Data, Tests>] extends [never] ? 'fine' : 'gap') : never)]

/** The type of `this` for branches: `unknown`, unless a test has a fault, or they leave something to `exhaustive`. */
export type Covering<IsExhaustive, Data, Tests extends unknown[]> = NoInfer<
  [IsExhaustive] extends [true]
    ? WhenKnown<Data, unknown extends Faultless<Data, Tests> ? Complaint<Data, Tests> : Faultless<Data, Tests>> &
        OpenComplaint<Data, Tests>
    : Faultless<Data, Tests>
>
