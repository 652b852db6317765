import type { DispatchError } from '../errors.ts'
import type { DeclareOperation } from './builder.ts'
import type { DeclareCollection } from './collection.ts'
import type { DeclareKind, DeclareTrait } from './declarations.ts'
import type { DeclareFamilyOf } from './family-of.ts'
import type { DeclareFamily } from './family.ts'

/** Says which strategy a module is. */
export interface StrategyInfo {
  /** For the four packages, the name without the scope. */
  readonly name: string
  /** The version of the contract that it implements. */
  readonly contractVersion: 1
  /** The optional parts of the contract that it implements. The conformance suite checks only those. */
  readonly additions?: readonly (Addition | LaterAddition)[]
}

/** An optional part of the contract. */
export type Addition = 'collections' | 'packed' | 'guards' | 'schemas' | 'trees' | 'reloading' | 'defaults'

/** A further optional part. These have a type of their own, so that a `Record<Addition, …>` stays complete. */
export type LaterAddition = 'promote' | 'coverage' | 'live' | 'saving' | 'treeOptions'

// Each strategy bundles its own copy of these types, and the compiler cannot relate two copies of a conditional type.
// So the type of each generic function below begins with the signature `(): never`. It is true to what such a call does,
// and it lets a strategy's module be assigned to the `Strategy` of another copy at no cost.

/** What every strategy's module exports. Values are opaque, so a program typed by this runs on any of them. */
export interface Strategy {
  /** Declares a named set of kinds. */
  readonly family: DeclareFamily
  /** Declares a family from a union type that already exists. */
  readonly familyOf: DeclareFamilyOf
  /** Declares a kind. */
  readonly kind: DeclareKind
  /** Declares a kind that cannot be made. */
  readonly trait: DeclareTrait
  /** Begins an operation. */
  readonly operation: DeclareOperation
  /** Holds a family's values. */
  readonly collection: DeclareCollection
  /** The class of the strategy's errors. */
  readonly DispatchError: typeof DispatchError
  /** Says which strategy this is. */
  readonly strategy: StrategyInfo
}
