// An override's `next` is made once, but where it leads depends on the cases that the running call began with. So each
// dispatcher points it at its own cases whenever it runs the override.
import { asFunction, type Call } from '../call.ts'
import type { Definition } from './definition.ts'
import { passingOn } from './passing-on.ts'
import type { Answerer, Case } from './resolution.ts'
import { showSignature, type Signature } from './signature.ts'

/** A plain case, or an override. */
export interface Layer extends Case {
  /** In an override: its handler, with `next` leading to `beneath`. */
  readonly over?: (beneath: Call) => Call
}

/** All that one signature has: its plain case, if there is one, and then its overrides, oldest first. */
export type Stack = readonly Layer[]

/** Runs an override's outer function. Until a call reaches the override, its `next` has to `find` what lies beneath. */
export function createOverride({ name }: Definition, entry: Case, find: (override: Layer) => Call): Layer {
  let leadsTo: Call | undefined
  let running = 0
  const next: Call = (...args) => (leadsTo ?? find(override))(...args)

  const over: Layer['over'] =
    (beneath) =>
    (...args) => {
      const outer = leadsTo
      leadsTo = beneath
      running++
      try {
        return handler(...args)
      } finally {
        // The outermost call leaves it in place, for a handler that calls `next` after an `await`.
        if (--running) leadsTo = outer
      }
    }

  const override = { ...entry, over }
  const handler = asFunction(entry.handler(next), `What the override of ${name}${showSignature(entry.keys)} returns`)
  return override
}

/** A stack as one case. If it has no plain case, the last `next` passes the call on to the `others`. */
export function caseOf(definition: Definition, keys: Signature, stack: Stack, others: () => Answerer): Case {
  const pileOn = (bottom: Call) => stack.reduce((beneath, { over }) => over?.(beneath) ?? beneath, bottom)
  const plain = stack.find(({ over }) => !over)
  return plain ? { keys, handler: pileOn(plain.handler) } : passingOn(definition, keys, pileOn, others)
}
