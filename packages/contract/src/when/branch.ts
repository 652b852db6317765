import type { Inferring } from '../types/complaint.ts'
import type { IsPending, Passing } from './narrowed.ts'
import type { PartPattern, Primitive } from './pattern-type.ts'

/** A case's arguments, in a form that nothing is inferred from. `NoInfer` would do that too, but stays in the types. */
export type Given<Data, Further extends unknown[]> = [data: Data, ...Further] extends infer Args extends unknown[]
  ? Args
  : never

/** A function of a case's arguments. What they are is the table's to say, however few of them it takes. */
export type Handler<Data, Further extends unknown[], Out> = (this: undefined, ...args: Given<Data, Further>) => Out

/** The last handler. Where no table says what the arguments are, its annotations do, through `Own`. */
export type Fallback<Data, Further extends unknown[], Own extends unknown[], Out> = [Own] extends [unknown]
  ? Handler<Data, Further, Out>
  : (...args: Own) => Out

/** Has the compiler infer `true` for `IsExhaustive` if the last argument is `exhaustive`. */
export type Ending<IsExhaustive> = Inferring<IsExhaustive, { readonly '~exhaustive': IsExhaustive }>

/** Accepts any handler while one of `Tests` is pending, since its annotation may be right for that test. */
export type WhilePending<Tests extends unknown[]> = true extends { [At in keyof Tests]: IsPending<Tests[At]> }[number]
  ? CallableFunction
  : never

/** The first, if there is one. */
export type Head<Args extends unknown[]> = Args extends [] ? unknown : Args[0]

/** All but the first. */
export type Tail<Args extends unknown[]> = Args extends [unknown, ...infer Rest] ? Rest : []

/** A predicate on a case's arguments, or a pattern for the first of them. */
export type Test<Data, Further extends unknown[]> = Handler<Data, Further, unknown> | PartPattern<Data>

/**
 * What a test must be. For data of a type parameter, `S extends Shape`, the compiler leaves the first choice open and
 * accepts either side. The second side has the tests for `Shape`.
 *
 * While `Parameter` is being inferred the whole may be `unknown`, so `Data` is not inferred from a predicate in a field.
 */
export type Demand<Data, Further extends unknown[], Parameter> = ([Data] extends [unknown]
  ? { test: Test<Data, Further> | ([Parameter] extends [unknown] ? never : unknown) }
  : { test: OpenTest<Data, Handler<Data, Further, unknown>> | Extract<Data, Primitive> })['test']

/** A predicate, or a pattern for a member of the constraint of `Data`. */
export type OpenTest<Data, Predicate> = (Data extends unknown ? { test: Predicate | PartPattern<Data> } : never)['test']

/**
 * A test as it was written, and a handler for the data that passes it. It is no tuple type, since the compiler would
 * also compare the union of a tuple's items, which goes wrong for data of a type parameter.
 */
export type Branch<Data, Further extends unknown[], Written, Out> = {
  /** The test. */
  readonly 0: Written & Demand<Data, Further, Written>
  /** The handler. */
  readonly 1: Handler<Passing<Data, Written>, Further, Out> | WhilePending<[Written]>
  /** A branch is a pair. */
  readonly length: 2
}

/** A branch whose test does not narrow. */
export type LooseBranch<Data, Further extends unknown[], Out> = readonly [
  test: Demand<Data, Further, Out>,
  handler: Handler<Data, Further, Out>,
]
