import type { Call } from './call.ts'

/** Hands a value to generated code as an argument, and returns the identifier that stands for it there. */
export type Ref = (value: unknown) => string

/** Something that may generate code. The flag drops when the engine refuses, so that it is asked only once. */
export interface Specializer {
  /** Whether to generate. */
  specialize: boolean
}

/** Stands for several at once: it specialises if they all do, and passes a refusal on to each. */
export const allOf = (owners: readonly Specializer[]): Specializer => ({
  get specialize() {
    return owners.every((owner) => owner.specialize)
  },
  set specialize(value) {
    for (const owner of owners) owner.specialize = value
  },
})

let generated = 0

/**
 * Evaluates the expression that `write` returns, or gives `undefined` when the caller must take its portable path.
 * `write` puts every name, tag and handler through `ref`, so the source holds no text from the user.
 */
export function generate<Made = Call>(owner: Specializer, write: (ref: Ref) => string): Made | undefined {
  if (!owner.specialize) return undefined
  const values: unknown[] = []
  const expression = write((value) => `$${values.push(value) - 1}`)
  let factory
  try {
    // Parameters that are never assigned are constants to the optimiser.
    // A counter keeps V8 from sharing type feedback between equal sources.
    factory = new Function(identifiers('$', values.length).join(), `"use strict";return ${expression}//${generated++}`)
  } catch (error) {
    if (error instanceof SyntaxError) throw error // a fault in `write`, not a refusal
    owner.specialize = false
    return undefined
  }
  return factory(...values)
}

/** `identifiers('a', 2)` is `['a0', 'a1']`, which a template prints as a parameter list. */
export const identifiers = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => prefix + index)
