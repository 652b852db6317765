import type { Complaints } from './family.ts'
import type { KeysOf, MadeNames } from './lineage.ts'
import type { Missing, MissingPairs } from './missing.ts'
import type { AnyFamily, DataUnder, Model, OwnValue } from './model.ts'
import type { Dispatched, ModelsOf, Operation } from './operation.ts'
import type { Entries, Returned, Table, UnknownKeys } from './table.ts'

/** What the steps of a builder have said so far. */
export interface Steps {
  /** From `takes`. */
  further: readonly unknown[]
  /** From `returns`: `[]` until it is called. */
  returns: [] | [unknown]
  /** What `otherwise` and a flip return. */
  others: unknown
  /** Whether `symmetric` was called. */
  symmetric: boolean
  /** Whether `otherwise` was called. */
  loose: boolean
  /** The tables given to `promoting`. */
  promotions: unknown
}

/** A builder before any step. */
export interface NoSteps {
  /** None. */
  further: []
  /** Not said. */
  returns: []
  /** None. */
  others: never
  /** Not yet. */
  symmetric: false
  /** Not yet. */
  loose: false
  /** None. */
  promotions: never
}

/** Steps with some changed. */
export type After<Before extends Steps, Changes extends Partial<Steps>> = {
  [Step in keyof Steps]: Step extends keyof Changes ? Changes[Step] & Steps[Step] : Before[Step]
}

/** What `returns` said, or else `Otherwise`. */
export type Returns<Said extends Steps, Otherwise = unknown> = Said['returns'] extends [infer Result]
  ? Result
  : Otherwise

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

/** The combinations that a table leaves out. */
export type Uncovered<Written, Models extends readonly Model[], Said extends Steps> = Said['symmetric'] extends true
  ? MissingPairs<Written, Models[0], Said['promotions']>
  : Missing<Written, Models, Said['promotions']>

/** The operation that a table makes. */
export type Built<Written, Families extends readonly AnyFamily[], Said extends Steps> = Operation<
  Families,
  Said['further'],
  Returns<Said, Returned<Written, Families>> | Said['others'],
  Said['loose']
>

/** The steps from `operation()` to a function. Each returns a new builder, and they can come in any order. */
export interface OperationBuilder<Families extends readonly AnyFamily[], Said extends Steps = NoSteps> {
  /** Types the further arguments, which pass through to the handler: `.takes<[dt: number]>()`. */
  takes<Further extends readonly unknown[]>(): OperationBuilder<Families, After<Said, { further: Further }>>
  /** Makes every handler return `Result`. Without this, the result is the union of what they return. */
  returns<Result>(): OperationBuilder<Families, After<Said, { returns: [Result] }>>
  /**
   * Lets a case for (a, b) also serve (b, a), with the arguments swapped. `flip` maps the result of a swapped call;
   * call `returns` first to have its parameter typed.
   */
  symmetric<Given = Returns<Said, never>, Flipped extends Returns<Said> = never>(
    flip?: (result: Given) => Flipped,
  ): OperationBuilder<Families, After<Said, { symmetric: true; others: Said['others'] | Flipped }>>
  /** Receives the raw arguments of a call that would throw `UNKNOWN_KIND` or `MISSING_CASE`. `cases` stays strict. */
  otherwise<Result extends Returns<Said>>(
    fallback: (...args: [...Dispatched<ModelsOf<Families>, true>, ...Said['further']]) => Result,
  ): OperationBuilder<Families, After<Said, { loose: true; others: Said['others'] | Result }>>
  /** Declares one-step conversions, `{ from: { to: (data) => value } }`, to try when no case applies. */
  promoting<Written extends Promotions<Families[number]['~model']>>(
    table: Written &
      NoInfer<
        Complaints<`unknown kind: ${Exclude<KeysOf<Written> | KeysOf<Entries<Written>>, NamesIn<Families[number]['~model']>>}`>
      >,
  ): OperationBuilder<Families, After<Said, { promotions: Said['promotions'] | Written }>>
  /** Makes the operation. A gap is a compile error that names it; a gap or an ambiguity also throws here. */
  cases<Written extends Table<ModelsOf<Families>, Said['further'], Returns<Said>>>(
    table: Written &
      NoInfer<
        Complaints<
          | `missing case: (${Uncovered<Written, ModelsOf<Families>, Said>})`
          | `unknown kind: ${UnknownKeys<Written, ModelsOf<Families>>}`
        >
      >,
  ): Built<Written, Families, Said>
  /** Makes the operation from a table that may have gaps and ambiguities. They throw when a call meets them. */
  partial<Written extends Table<ModelsOf<Families>, Said['further'], Returns<Said>>>(
    table: Written & NoInfer<Complaints<`unknown kind: ${UnknownKeys<Written, ModelsOf<Families>>}`>>,
  ): Built<Written, Families, Said>
}

/** The type of `operation`. */
export interface DeclareOperation {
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
