import { copiesByArity, type Call } from '@polykind/contract/kit'

/** A value, or whatever was passed for one. */
export type Receiver = Record<string, Call | undefined> | null | undefined

// Plain branches, not `?.` and `??`: the optimiser inlines a method only if it comes straight from the load.

/** Calls the method in `slot` of the first argument. */
export const onFirst = /* @__PURE__ */ copiesByArity(
  [64, 48, 16],
  (slot: string, withoutMethod: Call) =>
    (first: Receiver, ...rest: unknown[]) => {
      if (first === undefined || first === null) return withoutMethod(first, ...rest)
      const method = first[slot]
      return method === undefined ? withoutMethod(first, ...rest) : method(first, ...rest)
    },
)

/** The same on the second. */
export const onSecond = /* @__PURE__ */ copiesByArity(
  [96, 32],
  (slot: string, withoutMethod: Call) =>
    (first: unknown, second: Receiver, ...rest: unknown[]) => {
      if (second === undefined || second === null) return withoutMethod(first, second, ...rest)
      const method = second[slot]
      return method === undefined ? withoutMethod(first, second, ...rest) : method(first, second, ...rest)
    },
)
