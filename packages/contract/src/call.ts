import { reject } from './errors.ts'

/** Any function, as the runtime sees it. */
export type Call = (...args: unknown[]) => unknown

/** Returns `x` if it is a function, or throws `BAD_DEFINITION` saying that `what` must be one. */
export const asFunction = (x: unknown, what: string): Call =>
  typeof x === 'function' ? (x as Call) : reject(what, 'a function', x)
