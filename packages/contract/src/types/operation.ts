import type { SomeAnyOf } from '../any-of.ts'
import type { Complaints } from './family.ts'
import type { AnyOfKeys, WithKeys } from './keys.ts'
import type { Accepted, AnyFamily, DataUnder, Model } from './model.ts'
import type { CheckedPromotions, Promotions } from './promotions.ts'
import type { KeyProblems, Spelt, Table, TableKey } from './table.ts'

/** The models of these families. */
export type ModelsOf<Families extends readonly AnyFamily[]> = { [At in keyof Families]: Families[At]['~model'] }

/** One kind, trait or `_` for each dispatched argument. */
export type Signature<Models extends readonly Model[]> = { [At in keyof Models]: Spelt<TableKey<Models[At]>> }

/** The dispatched arguments of a call. After `.otherwise`, they can be anything. */
export type Dispatched<Models extends readonly Model[], Loose> = {
  [At in keyof Models]: Loose extends true ? unknown : Accepted<Models[At]>
}

/** What the handler for a signature receives. */
export type HandlerData<Models extends readonly Model[], Keys extends readonly (string | number)[]> = {
  [At in keyof Models]: DataUnder<Models[At], `${Keys[At & keyof Keys] & (string | number)}`>
}

/** What a table for `extend` or `override` must be. On an open family it may name kinds that the type lacks. */
export type Change<
  Written,
  Models extends readonly Model[],
  Further extends readonly unknown[],
  Result,
  Wraps,
  Keys extends PropertyKey,
  Deeper extends PropertyKey,
> = WithKeys<Keys, Deeper> &
  NoInfer<Table<Models, Further, Result, Wraps, AnyOfKeys<Keys | Deeper>>> &
  NoInfer<Complaints<KeyProblems<Written, Models, true>>>

/** What `check()` found: lists of kind names, one name for each dispatched argument. */
export interface Gaps {
  /** The combinations that no case applies to. */
  missing: string[][]
  /** The combinations that have no single most specific case. */
  ambiguous: string[][]
}

/** Why a call goes where it goes. */
export interface Explanation {
  /** The winning signature, or `undefined` at a gap or an ambiguity. */
  chosen: string[] | undefined
  /** Every signature that applies, most specific first. */
  candidates: string[][]
}

/** A function that dispatches on the kinds of its first arguments, from `.cases()` or `.partial()`. */
export interface Operation<
  Families extends readonly AnyFamily[],
  Further extends readonly unknown[] = [],
  Result = unknown,
  Loose extends boolean = false,
> {
  /** Runs the most specific case. */
  (...args: [...Dispatched<ModelsOf<Families>, Loose>, ...Further]): Result
  /** Lists the combinations of kinds at which a call would throw. */
  check(): Gaps
  /** Says which case these kinds get, and which others apply. */
  explain(...names: Signature<ModelsOf<Families>>): Explanation
  /** The handler that these kinds get. It is how a case calls its parent's. Throws if no case wins. */
  caseFor<const Keys extends Signature<ModelsOf<Families>>>(
    ...names: Keys
  ): (...args: [...HandlerData<ModelsOf<Families>, Keys>, ...Further]) => Result
  /** Adds cases, and returns a function that removes them. Throws `DUPLICATE_CASE` if one is there already. */
  extend<
    Written extends Table<ModelsOf<Families>, Further, Result> | {},
    Keys extends PropertyKey = SomeAnyOf,
    Deeper extends PropertyKey = never,
  >(
    table: Written & Change<Written, ModelsOf<Families>, Further, Result, false, Keys, Deeper>,
  ): () => void
  /** Wraps cases with entries of the form `(next) => handler`, and returns a function that unwraps them. */
  override<
    Written extends Table<ModelsOf<Families>, Further, Result, true> | {},
    Keys extends PropertyKey = SomeAnyOf,
    Deeper extends PropertyKey = never,
  >(
    table: Written & Change<Written, ModelsOf<Families>, Further, Result, true, Keys, Deeper>,
  ): () => void
  /** Adds conversions, or replaces those with the same two ends, and returns a function that undoes it. */
  promote<Written extends Promotions<Families[number]['~model'], Keys>, Keys extends PropertyKey = SomeAnyOf>(
    table: CheckedPromotions<Written, Keys, Families[number]['~model']>,
  ): () => void
  /** The same operation, typed for what `extend` returned for its families, so that new cases are inferred. */
  widen<Wider extends { [At in keyof Families]: AnyFamily }>(
    ...families: Wider
  ): Operation<Wider, Further, Result, Loose>
}
