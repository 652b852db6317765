import type { Call } from '../call.ts'
import type { Ref, Specializer } from '../specializer.ts'

let generated = 0

/**
 * Evaluates the expression that `write` returns, or gives `undefined` when the caller must take its portable path.
 * `write` puts every name, tag and handler through `ref`, so the source holds no text from the user.
 *
 * @deprecated A generated call path is no faster than a shared one.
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

/** @deprecated `identifiers('a', 2)` is `['a0', 'a1']`, which a template prints as a parameter list. */
export const identifiers = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => prefix + index)
