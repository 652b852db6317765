import type { SomeAnyOf } from '../any-of.ts'
import type { AnyOfKeys, Expanded, WithKeys } from './keys.ts'
import type { Checked, Missing, MissingPairs, WithoutWrappers } from './missing.ts'
import type { AnyFamily, Model } from './model.ts'
import type { Dispatched, ModelsOf, Operation } from './operation.ts'
import type { CheckedPromotions, Promotions } from './promotions.ts'
import type { FirstTable, KeyProblems, Returned } from './table.ts'

/** What `returns` said, or else `Otherwise`. */
export type Returns<Said, Otherwise = unknown> = Said extends [infer Result] ? Result : Otherwise

/** A table with a key for each name. Most have no `anyOf`, and stay as they are. */
export type WithNames<Written, Levels extends readonly unknown[], Keys> = [AnyOfKeys<Keys>] extends [never]
  ? Written
  : Expanded<Written, Levels>

/** The combinations that a table leaves out. */
export type Uncovered<Written, Models extends readonly Model[], Flags, Promoted> = 'symmetric' extends Flags
  ? MissingPairs<Written, WithoutWrappers<Models[0]>, Promoted>
  : Missing<Written, { [At in keyof Models]: WithoutWrappers<Models[At]> }, Promoted>

/**
 * The steps from `operation()` to a function. Each returns a new builder, and they can come in any order.
 *
 * @typeParam Said - What `returns` said, in a tuple; empty until it is called.
 * @typeParam Others - What `otherwise` and a flip return.
 * @typeParam Flags - Which of `symmetric` and `otherwise` have been called.
 * @typeParam Promoted - The tables given to `promoting`.
 */
export interface OperationBuilder<
  Families extends readonly AnyFamily[],
  Further extends readonly unknown[] = [],
  Said = [],
  Others = never,
  Flags = never,
  Promoted = never,
> {
  /** Types the further arguments, which pass through to the handler: `.takes<[dt: number]>()`. */
  takes<Given extends readonly unknown[]>(): OperationBuilder<Families, Given, Said, Others, Flags, Promoted>
  /** Makes every handler return `Result`. Without this, the result is the union of what they return. */
  returns<Result>(): OperationBuilder<Families, Further, [Result], Others, Flags, Promoted>
  /**
   * Lets a case for (a, b) also serve (b, a), with the arguments swapped. `flip` maps the result of a swapped call;
   * call `returns` first to have its parameter typed.
   */
  symmetric<Given = Returns<Said, never>, Flipped extends Returns<Said> = never>(
    flip?: (this: undefined, result: Given) => Flipped,
  ): OperationBuilder<Families, Further, Said, Others | Flipped, Flags | 'symmetric', Promoted>
  /** Receives the raw arguments of a call that would throw `UNKNOWN_KIND` or `MISSING_CASE`. `cases` stays strict. */
  otherwise<Result extends Returns<Said>>(
    fallback: (this: undefined, ...args: [...Dispatched<ModelsOf<Families>, true>, ...Further]) => Result,
  ): OperationBuilder<Families, Further, Said, Others | Result, Flags | 'otherwise', Promoted>
  /** Declares one-step conversions, `{ from: { to: (data) => value } }`, to try when no case applies. */
  promoting<Written extends Promotions<Families[number]['~model'], Keys>, Keys extends PropertyKey = SomeAnyOf>(
    table: CheckedPromotions<Written, Keys, Families[number]['~model']>,
  ): OperationBuilder<Families, Further, Said, Others, Flags, Promoted | WithNames<Written, [unknown], Keys>>
  /** Makes the operation. A gap is a compile error that names it; a gap or an ambiguity also throws here. */
  cases<
    Written extends FirstTable<ModelsOf<Families>, Further, Returns<Said>, Keys, Deeper>,
    Keys extends PropertyKey = SomeAnyOf,
    Deeper extends PropertyKey = never,
    Whole = unknown,
  >(
    table: Checked<
      Written & WithKeys<Keys, Deeper>,
      Whole,
      ModelsOf<Families>,
      | KeyProblems<Whole, ModelsOf<Families>>
      | `missing case: (${Uncovered<WithNames<Whole, Families, Keys | Deeper>, ModelsOf<Families>, Flags, Promoted>})`
    >,
  ): Operation<
    Families,
    Further,
    Returns<Said, Returned<Written, Families>> | Others,
    'otherwise' extends Flags ? true : false
  >
  /** Makes the operation from a table that may have gaps and ambiguities. They throw when a call meets them. */
  partial<
    Written extends FirstTable<ModelsOf<Families>, Further, Returns<Said>, Keys, Deeper>,
    Keys extends PropertyKey = SomeAnyOf,
    Deeper extends PropertyKey = never,
    Whole = unknown,
  >(
    table: Checked<Written & WithKeys<Keys, Deeper>, Whole, ModelsOf<Families>, KeyProblems<Whole, ModelsOf<Families>>>,
  ): Operation<
    Families,
    Further,
    Returns<Said, Returned<Written, Families>> | Others,
    'otherwise' extends Flags ? true : false
  >
}

/** The type of `operation`. */
export interface DeclareOperation {
  /** Throws `BAD_DEFINITION`: the arguments are missing. */
  (): never
  /**
   * Begins an operation: a function that picks its case by the kinds of its first one to four arguments. Name one
   * family for each of them, add any of the builder's steps, and finish with `cases` or `partial`.
   *
   * @example
   * ```ts
   * const area = operation('area', Shape).cases({ circle: (c) => Math.PI * c.r ** 2, rect: (r) => r.w * r.h })
   *
   * const fits = operation('fits', Shape, Shape)
   *   .takes<[margin: number]>()
   *   .returns<boolean>()
   *   .cases({ circle: { circle: (a, b, margin) => a.r + margin <= b.r }, _: { _: () => false } })
   * ```
   */
  <Families extends readonly [AnyFamily, ...AnyFamily[]] & { length: 1 | 2 | 3 | 4 }>(
    name: string,
    ...families: Families
  ): OperationBuilder<Families>
}
