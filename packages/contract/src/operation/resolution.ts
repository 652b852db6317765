import type { Call } from '../call.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import type { Definition } from './definition.ts'
import type { Invocation } from './invocation.ts'
import type { Route } from './promotions.ts'
import type { Signature } from './signature.ts'

/** One entry of a table. */
export interface Case {
  readonly keys: Signature
  readonly handler: Call
  /** For a case that may pass the call on: takes all of it, and does the converting and swapping itself. */
  readonly receive?: (invocation: Invocation, resolution: Resolution) => unknown
  /** For the case that a wrapper gets where none is written: the argument that it opens, and the field. */
  readonly opens?: { readonly at: number; readonly field: string }
}

/** A case as a call meets it: written, or the mirror of a written one. */
export interface Candidate extends Case {
  readonly mirrorOf?: Case
}

/** Which case a call with certain kinds gets. */
export interface Resolution {
  /** All that apply. */
  readonly candidates: Candidate[]
  /** Those that no other beats: none for a gap, several for an ambiguity. */
  readonly best: Candidate[]
  readonly winner?: Candidate | undefined
  /** How each argument is converted first, if no case applies as they are. */
  readonly routes?: readonly Route[] | undefined
}

/** Where a case passes a call on to. */
export interface Answerer {
  /** Which case these kinds get. */
  resolution(kinds: Signature): Resolution
  /** Runs the right handler or `otherwise`, or throws the right error. */
  answer(invocation: Invocation): unknown
}

/** A second key that is neither a kind nor a trait, and that brings its own rule. */
export interface SpecialKey extends KindInfo {
  /** Throws unless it may follow these keys. */
  admit(definition: Definition, keys: Signature): void
  /** The resolution for these kinds, given the cases that have this key and the resolution without them. */
  refine(kinds: Signature, own: readonly Case[], others: Resolution): Resolution
}
