import type { Model } from '@polykind/contract'
import type {
  BuiltIn,
  Complaints,
  DataUnder,
  EntriesAt,
  KeysOf,
  MethodKey,
  Missing,
  Returned,
} from '@polykind/contract/kit'

/** The names that a visitor's methods can have: kinds, traits and `_`. */
export type MethodName<Known extends Model> = KeysOf<Known['kinds']> | '_'

/** Any visitor for a family: some of its methods, and any state. */
export type VisitorOf<Known extends Model, Result, Further extends readonly unknown[]> = {
  [Key in MethodKey<Known>]?: ((data: DataUnder<Known, `${Key}`>, ...further: Further) => Result) | BuiltIn<Key>
}

/** A visitor that, written as a literal, may have members that are not methods for kinds. */
export type WithState<Methods> = Methods | (Methods & Record<string, unknown>)

/**
 * Types `this` in a literal's methods. A mapped type is inferred member by member, before the methods are checked. The
 * members are optional because an instance's `#private` fields are inferred too, and nothing could match those.
 */
export type OwnState<State> = { [Key in keyof State]?: State[Key] } & ThisType<State>

/** Names the kinds that a visitor has no method for. */
export type Complete<Known extends Model, Given> = Complaints<`missing case: (${Missing<Given, [Known], never>})`>

/** The union of what a visitor's methods return. */
export type Visited<Known extends Model, Given> = Returned<EntriesAt<Given, MethodName<Known>>, []>

/** The further arguments that a visitor's methods take: those of the method that takes the most. */
export type FurtherOf<Known extends Model, Given> =
  EntriesAt<Given, MethodName<Known>> extends (data: never, ...further: infer Further) => unknown ? Further : never

/** The type of a node's `accept`. */
export interface Accept<Known extends Model> {
  /** Calls the visitor's method for this node. */
  <Given extends WithState<VisitorOf<Known, unknown, Further>>, Further extends readonly unknown[], State>(
    visitor: Given & OwnState<State> & NoInfer<Complete<Known, Given>>,
    ...further: Further
  ): Visited<Known, Given>
  /** The same for `node.accept(this)`. The type `this` could be any subclass, so it goes by the members it is known to have. */
  <Members, Public extends keyof Members, Further extends readonly unknown[]>(
    visitor: Pick<Members, Public> & NoInfer<VisitorOf<Known, unknown, Further> & Complete<Known, Members>>,
    ...further: Further
  ): Visited<Known, Members>
}
