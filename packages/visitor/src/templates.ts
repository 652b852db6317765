import { copiesByArity, type Call } from '@polykind/contract/kit'
import type { Methods } from './representation.ts'

/** A value, or whatever was passed for one. */
export type Given = Record<string, Call | undefined> | null | undefined

// Plain branches, not `?.` and `??`: the optimiser inlines `accept` only if it comes straight from the load.

/** Has the first argument accept the visitor `methods`. */
export const onFirst = /* @__PURE__ */ copiesByArity(
  [64, 48, 16],
  (key: string, methods: Methods, miss: Call) =>
    (first: Given, ...rest: unknown[]) => {
      if (first === undefined || first === null) return miss(first, ...rest)
      const accept = first[key]
      return accept === undefined ? miss(first, ...rest) : accept(methods, first, ...rest)
    },
)

/** The same on the second. */
export const onSecond = /* @__PURE__ */ copiesByArity(
  [96, 32],
  (key: string, methods: Methods, miss: Call) =>
    (first: unknown, second: Given, ...rest: unknown[]) => {
      if (second === undefined || second === null) return miss(first, second, ...rest)
      const accept = second[key]
      return accept === undefined ? miss(first, second, ...rest) : accept(methods, first, second, ...rest)
    },
)
