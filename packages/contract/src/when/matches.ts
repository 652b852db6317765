import type { Demand } from './branch.ts'
import type { Faultless } from './faults.ts'
import type { Left } from './left.ts'
import type { Narrowed } from './narrowed.ts'
import { holds } from './pattern.ts'

/** Marks a value that has passed a test which its type does not show, as `{ lives: 0 }` on a `number`. */
export interface Matched {
  /** Exists only in the type. Without it, the compiler would take every such value to pass, and leave `else` nothing. */
  readonly '~matched': true
}

/** The members that pass a test, as a type predicate must say it: a member stands whole only if it always passes. */
export type Proved<Data, Test> = Data extends unknown
  ? [Left<Data, Test>] extends [never]
    ? Data
    : [Data] extends [Narrowed<Data, Test>]
      ? Data & Matched
      : Narrowed<Data, Test>
  : never

/** What `matches(pattern)` returns where nothing says what the values are. */
export interface Matcher<Test> {
  /** Whether the pattern holds. */
  <Data>(value: Data): value is Extract<Proved<Data, Test>, Data>
}

/** Inside another pattern, the compiler infers `never` for the data. */
export type Known<Data> = [Data] extends [never] ? unknown : Data

/** The type of `matches`. */
export interface Matches {
  /**
   * A type predicate that says whether a pattern holds.
   *
   * @example `replies.filter(matches({ ok: true }))`
   */
  <Data, const Test = unknown>(
    this: NoInfer<Faultless<Known<Data>, [Test]>>,
    pattern: Test & Demand<Known<Data>, [], Test>,
  ): unknown extends Known<Data> ? Matcher<Test> : (value: Data) => value is Extract<Proved<Data, Test>, Data>
  /**
   * Whether a pattern holds for a value, which it narrows.
   *
   * @example `if (matches({ user: { name: isString } }, body)) greet(body.user.name)`
   */
  <Data, const Test = unknown>(
    this: NoInfer<Faultless<Data, [Test]>>,
    pattern: Test & Demand<Data, [], Test>,
    value: Data,
  ): value is Extract<Proved<Data, Test>, Data>
}

/** Whether a pattern holds for a value, which it narrows. Given the pattern alone, it returns a type predicate. */
export const matches: Matches = ((pattern: unknown, ...given: unknown[]) =>
  given.length ? !!holds(pattern, given[0]) : (value: unknown) => !!holds(pattern, value)) as never
