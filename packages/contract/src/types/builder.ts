import type { Complaints } from './family.ts'
import type { KeysOf, MadeNames } from './lineage.ts'
import type { GapComplaints, Missing, MissingPairs, WithoutWrappers } from './missing.ts'
import type { AnyFamily, DataUnder, Model, OwnValue } from './model.ts'
import type { Dispatched, ModelsOf, Operation } from './operation.ts'
import type { Entries, FirstTable, Returned, UnknownKeys } from './table.ts'

/** What `returns` said, or else `Otherwise`. */
export type Returns<Said, Otherwise = unknown> = Said extends [infer Result] ? Result : Otherwise

/** The conversions that a family allows: from a kind or trait to a kind. */
export type Promotions<Known extends Model> = Known extends unknown
  ? {
      readonly [From in KeysOf<Known['kinds']>]?: {
        readonly [To in MadeNames<Known['kinds']>]?: (data: DataUnder<Known, From>) => OwnValue<Known, To>
      }
    }
  : never

/** The names in any of these families. */
export type NamesIn<Known extends Model> = KeysOf<Known['kinds']>

/** Has the compiler infer a table's keys, which it can do before it types any handler. */
export type WithKeys<Keys extends PropertyKey> = { readonly [Key in Keys]?: unknown }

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
    flip?: (result: Given) => Flipped,
  ): OperationBuilder<Families, Further, Said, Others | Flipped, Flags | 'symmetric', Promoted>
  /** Receives the raw arguments of a call that would throw `UNKNOWN_KIND` or `MISSING_CASE`. `cases` stays strict. */
  otherwise<Result extends Returns<Said>>(
    fallback: (...args: [...Dispatched<ModelsOf<Families>, true>, ...Further]) => Result,
  ): OperationBuilder<Families, Further, Said, Others | Result, Flags | 'otherwise', Promoted>
  /** Declares one-step conversions, `{ from: { to: (data) => value } }`, to try when no case applies. */
  promoting<Written extends Promotions<Families[number]['~model']>>(
    table: Written &
      NoInfer<
        Complaints<`unknown kind: ${Exclude<KeysOf<Written> | KeysOf<Entries<Written>>, NamesIn<Families[number]['~model']>>}`>
      >,
  ): OperationBuilder<Families, Further, Said, Others, Flags, Promoted | Written>
  /** Makes the operation. A gap is a compile error that names it; a gap or an ambiguity also throws here. */
  cases<Written extends FirstTable<ModelsOf<Families>, Further, Returns<Said>, Keys>, Keys extends PropertyKey = never>(
    table: Written &
      WithKeys<Keys> &
      NoInfer<
        GapComplaints<ModelsOf<Families>, Uncovered<Written, ModelsOf<Families>, Flags, Promoted>> &
          Complaints<`unknown kind: ${UnknownKeys<Written, ModelsOf<Families>>}`>
      >,
  ): Operation<
    Families,
    Further,
    Returns<Said, Returned<Written, Families>> | Others,
    'otherwise' extends Flags ? true : false
  >
  /** Makes the operation from a table that may have gaps and ambiguities. They throw when a call meets them. */
  partial<
    Written extends FirstTable<ModelsOf<Families>, Further, Returns<Said>, Keys>,
    Keys extends PropertyKey = never,
  >(
    table: Written & WithKeys<Keys> & NoInfer<Complaints<`unknown kind: ${UnknownKeys<Written, ModelsOf<Families>>}`>>,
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
   * Begins an operation that dispatches on one to four arguments, one for each family.
   *
   * @example `operation('area', Shape).cases({ circle: (c) => Math.PI * c.r ** 2, rect: (r) => r.w * r.h })`
   */
  <Families extends readonly [AnyFamily, ...AnyFamily[]] & { length: 1 | 2 | 3 | 4 }>(
    name: string,
    ...families: Families
  ): OperationBuilder<Families>
}
