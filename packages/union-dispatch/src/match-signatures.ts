import type { Branch, Covering, Ending, Handler, Inferring, Last, LooseBranch } from '@polykind/contract/kit'
import type { Matchable, MatchableByField, Result, TableOfCases, TableRefusal } from './match-types.ts'

/** Any field. Those of the value are listed so that an editor offers them. */
export type FieldOf<Union> = (keyof Extract<Union, object> & string) | (string & {})

/** Tells the two forms with three arguments apart, by the length of the second: a branch is a pair. */
export type ByForm<Length, WithBranch, WithField> = [Length, 2] extends [2, Length] ? WithBranch : WithField

/** It has a name because the compiler puts a signature with a literal type first, where it would spoil other errors. */
export type TooMany = 'match takes at most ten branches: go on with (rest) => match(rest, ...)'

/** Twelve or more. */
export type Twelve<Part> = [Part, Part, Part, Part, Part, Part, Part, Part, Part, Part, Part, Part, ...Part[]]

/**
 * The type of `match`. There is one signature for each number of arguments, so that a mistake gives one short error and
 * not a list of overloads. That error is the type of `this`.
 *
 * `None` is a handler's further arguments. As a type parameter, it keeps the compiler from inferring a test from its
 * handler's annotation.
 */
// prettier-ignore
export interface Match {
  /**
   * Runs the case for a value's `kind`, or for those of two to four values in an array. A string, number, boolean,
   * `null` or `undefined` is its own tag. A gap is a compile error that names it.
   *
   * Keys are text, so on `string | null` the key `null` also takes the string `'null'`. A branch tells them apart:
   * `match(query, [null, () => 'none'], (text) => text)`.
   *
   * @example `match(shape, { circle: (c) => c.r * 2, [anyOf('rect', 'square')]: (r) => r.w })`
   * @example `match([state, event], { idle: { start: () => running }, _: { _: (state) => state } })`
   */
  <
    Union extends Matchable, Written, Keys extends PropertyKey = keyof Written, Seen = unknown, Expected = unknown,
    Values extends readonly unknown[] = [], Deeper extends PropertyKey = string,
  >(
    this: TableRefusal<Union, Values, 'kind', Written, Keys>,
    value: Union & Inferring<Values, readonly [...Values]>,
    cases: Written & TableOfCases<Union, Values, 'kind', Keys, Deeper, Seen, Expected>,
  ): Result<Written, Values, 'kind', Expected>
  /**
   * Runs the case for the tag in the given field, of one value or of two to four in an array. Or takes one branch
   * `[test, handler]`, and a last handler for what it leaves.
   *
   * Keys are text, so on `string | null` the key `null` also takes the string `'null'`. A branch tells them apart.
   *
   * @example `match(action, 'type', { add: (a) => a.amount, _: () => 0 })`
   * @example `match(query, [null, () => 'no search'], (text) => text.trim())`
   */
  <
    Union extends MatchableByField, Field extends FieldOf<Union>, Written, Keys extends PropertyKey = keyof Written,
    Seen = unknown, Expected = unknown, Values extends readonly unknown[] = [], Deeper extends PropertyKey = string,
    Length = number, const Test1 = unknown, Out1 = never, Out = never, IsExhaustive = false, None extends [] = [],
  >(
    this: ByForm<Length, Covering<IsExhaustive, Union, [Test1]>, TableRefusal<Union, Values, Field, Written, Keys>>,
    value: Union & Inferring<Values, readonly [...Values]>,
    fieldOrBranch:
      | (ByForm<Length, never, unknown> & Field)
      | (Branch<Union, None, Test1, Out1> & Inferring<Length, { length: Length }>),
    casesOrLast:
      | (ByForm<Length, never, unknown> & Written & TableOfCases<Union, Values, Field, Keys, Deeper, Seen, Expected>)
      | (ByForm<Length, unknown, never> & Last<Union, None, [Test1], Out> & Ending<IsExhaustive>),
  ): ByForm<Length, Out1 | Out, Result<Written, Values, Field, Expected>>
  /** Runs the first of two branches whose test holds, or else `last`: a handler for what they leave, or `exhaustive`. */
  <
    Union extends MatchableByField, const Test1 = unknown, const Test2 = unknown,
    Out1 = never, Out2 = never, Out = never, IsExhaustive = false, None extends [] = [],
  >(
    this: Covering<IsExhaustive, Union, [Test1, Test2]>,
    value: Union,
    one: Branch<Union, None, Test1, Out1>, two: Branch<Union, None, Test2, Out2>,
    last: Last<Union, None, [Test1, Test2], Out> & Ending<IsExhaustive>,
  ): Out1 | Out2 | Out
  /** Runs the first of three branches whose test holds, or else `last`: a handler for what they leave, or `exhaustive`. */
  <
    Union extends MatchableByField, const Test1 = unknown, const Test2 = unknown, const Test3 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out = never, IsExhaustive = false, None extends [] = [],
  >(
    this: Covering<IsExhaustive, Union, [Test1, Test2, Test3]>,
    value: Union,
    one: Branch<Union, None, Test1, Out1>, two: Branch<Union, None, Test2, Out2>,
    three: Branch<Union, None, Test3, Out3>,
    last: Last<Union, None, [Test1, Test2, Test3], Out> & Ending<IsExhaustive>,
  ): Out1 | Out2 | Out3 | Out
  /** Runs the first of four branches whose test holds, or else `last`: a handler for what they leave, or `exhaustive`. */
  <
    Union extends MatchableByField, const Test1 = unknown, const Test2 = unknown, const Test3 = unknown,
    const Test4 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out = never, IsExhaustive = false, None extends [] = [],
  >(
    this: Covering<IsExhaustive, Union, [Test1, Test2, Test3, Test4]>,
    value: Union,
    one: Branch<Union, None, Test1, Out1>, two: Branch<Union, None, Test2, Out2>,
    three: Branch<Union, None, Test3, Out3>, four: Branch<Union, None, Test4, Out4>,
    last: Last<Union, None, [Test1, Test2, Test3, Test4], Out> & Ending<IsExhaustive>,
  ): Out1 | Out2 | Out3 | Out4 | Out
  /** Runs the first of five branches whose test holds, or else `last`: a handler for what they leave, or `exhaustive`. */
  <
    Union extends MatchableByField, const Test1 = unknown, const Test2 = unknown, const Test3 = unknown,
    const Test4 = unknown, const Test5 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out5 = never, Out = never, IsExhaustive = false, None extends [] = [],
  >(
    this: Covering<IsExhaustive, Union, [Test1, Test2, Test3, Test4, Test5]>,
    value: Union,
    one: Branch<Union, None, Test1, Out1>, two: Branch<Union, None, Test2, Out2>,
    three: Branch<Union, None, Test3, Out3>, four: Branch<Union, None, Test4, Out4>,
    five: Branch<Union, None, Test5, Out5>,
    last: Last<Union, None, [Test1, Test2, Test3, Test4, Test5], Out> & Ending<IsExhaustive>,
  ): Out1 | Out2 | Out3 | Out4 | Out5 | Out
  /** Runs the first of six branches whose test holds, or else `last`: a handler for what they leave, or `exhaustive`. */
  <
    Union extends MatchableByField, const Test1 = unknown, const Test2 = unknown, const Test3 = unknown,
    const Test4 = unknown, const Test5 = unknown, const Test6 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out5 = never, Out6 = never, Out = never,
    IsExhaustive = false, None extends [] = [],
  >(
    this: Covering<IsExhaustive, Union, [Test1, Test2, Test3, Test4, Test5, Test6]>,
    value: Union,
    one: Branch<Union, None, Test1, Out1>, two: Branch<Union, None, Test2, Out2>,
    three: Branch<Union, None, Test3, Out3>, four: Branch<Union, None, Test4, Out4>,
    five: Branch<Union, None, Test5, Out5>, six: Branch<Union, None, Test6, Out6>,
    last: Last<Union, None, [Test1, Test2, Test3, Test4, Test5, Test6], Out> & Ending<IsExhaustive>,
  ): Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out
  /** Runs the first of seven branches whose test holds, or else `last`: a handler for what they leave, or `exhaustive`. */
  <
    Union extends MatchableByField, const Test1 = unknown, const Test2 = unknown, const Test3 = unknown,
    const Test4 = unknown, const Test5 = unknown, const Test6 = unknown, const Test7 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out5 = never, Out6 = never, Out7 = never,
    Out = never, IsExhaustive = false, None extends [] = [],
  >(
    this: Covering<IsExhaustive, Union, [Test1, Test2, Test3, Test4, Test5, Test6, Test7]>,
    value: Union,
    one: Branch<Union, None, Test1, Out1>, two: Branch<Union, None, Test2, Out2>,
    three: Branch<Union, None, Test3, Out3>, four: Branch<Union, None, Test4, Out4>,
    five: Branch<Union, None, Test5, Out5>, six: Branch<Union, None, Test6, Out6>,
    seven: Branch<Union, None, Test7, Out7>,
    last: Last<Union, None, [Test1, Test2, Test3, Test4, Test5, Test6, Test7], Out> & Ending<IsExhaustive>,
  ): Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out7 | Out
  /** Runs the first of eight branches whose test holds, or else `last`: a handler for what they leave, or `exhaustive`. */
  <
    Union extends MatchableByField, const Test1 = unknown, const Test2 = unknown, const Test3 = unknown,
    const Test4 = unknown, const Test5 = unknown, const Test6 = unknown, const Test7 = unknown,
    const Test8 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out5 = never, Out6 = never, Out7 = never,
    Out8 = never, Out = never, IsExhaustive = false, None extends [] = [],
  >(
    this: Covering<IsExhaustive, Union, [Test1, Test2, Test3, Test4, Test5, Test6, Test7, Test8]>,
    value: Union,
    one: Branch<Union, None, Test1, Out1>, two: Branch<Union, None, Test2, Out2>,
    three: Branch<Union, None, Test3, Out3>, four: Branch<Union, None, Test4, Out4>,
    five: Branch<Union, None, Test5, Out5>, six: Branch<Union, None, Test6, Out6>,
    seven: Branch<Union, None, Test7, Out7>, eight: Branch<Union, None, Test8, Out8>,
    last: Last<Union, None, [Test1, Test2, Test3, Test4, Test5, Test6, Test7, Test8], Out> & Ending<IsExhaustive>,
  ): Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out7 | Out8 | Out
  /** Runs the first of nine branches whose test holds, or else `last`: a handler for what they leave, or `exhaustive`. */
  <
    Union extends MatchableByField, const Test1 = unknown, const Test2 = unknown, const Test3 = unknown,
    const Test4 = unknown, const Test5 = unknown, const Test6 = unknown, const Test7 = unknown,
    const Test8 = unknown, const Test9 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out5 = never, Out6 = never, Out7 = never,
    Out8 = never, Out9 = never, Out = never, IsExhaustive = false, None extends [] = [],
  >(
    this: Covering<IsExhaustive, Union, [Test1, Test2, Test3, Test4, Test5, Test6, Test7, Test8, Test9]>,
    value: Union,
    one: Branch<Union, None, Test1, Out1>, two: Branch<Union, None, Test2, Out2>,
    three: Branch<Union, None, Test3, Out3>, four: Branch<Union, None, Test4, Out4>,
    five: Branch<Union, None, Test5, Out5>, six: Branch<Union, None, Test6, Out6>,
    seven: Branch<Union, None, Test7, Out7>, eight: Branch<Union, None, Test8, Out8>,
    nine: Branch<Union, None, Test9, Out9>,
    last: Last<Union, None, [Test1, Test2, Test3, Test4, Test5, Test6, Test7, Test8, Test9], Out> & Ending<IsExhaustive>,
  ): Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out7 | Out8 | Out9 | Out
  /** Runs the first of ten branches whose test holds, or else `last`: a handler for what they leave, or `exhaustive`. */
  <
    Union extends MatchableByField, const Test1 = unknown, const Test2 = unknown, const Test3 = unknown,
    const Test4 = unknown, const Test5 = unknown, const Test6 = unknown, const Test7 = unknown,
    const Test8 = unknown, const Test9 = unknown, const Test10 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out5 = never, Out6 = never, Out7 = never,
    Out8 = never, Out9 = never, Out10 = never, Out = never, IsExhaustive = false, None extends [] = [],
  >(
    this: Covering<IsExhaustive, Union, [Test1, Test2, Test3, Test4, Test5, Test6, Test7, Test8, Test9, Test10]>,
    value: Union,
    one: Branch<Union, None, Test1, Out1>, two: Branch<Union, None, Test2, Out2>,
    three: Branch<Union, None, Test3, Out3>, four: Branch<Union, None, Test4, Out4>,
    five: Branch<Union, None, Test5, Out5>, six: Branch<Union, None, Test6, Out6>,
    seven: Branch<Union, None, Test7, Out7>, eight: Branch<Union, None, Test8, Out8>,
    nine: Branch<Union, None, Test9, Out9>, ten: Branch<Union, None, Test10, Out10>,
    last: Last<Union, None, [Test1, Test2, Test3, Test4, Test5, Test6, Test7, Test8, Test9, Test10], Out> & Ending<IsExhaustive>,
  ): Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out7 | Out8 | Out9 | Out10 | Out
  /** Refuses more than ten branches, and says what to do. */
  <Union, Out = never>(
    this: TooMany,
    value: Union,
    ...parts: Twelve<LooseBranch<Union, [], unknown> | Handler<Union, [], unknown>>
  ): Out
}
