import type { SchemaIssue } from './types/schema.ts'

/** Why a {@link DispatchError} was thrown. Codes are stable; messages are not. */
export type ErrorCode =
  | 'BAD_DEFINITION'
  | 'UNKNOWN_KIND'
  | 'WRONG_KIND'
  | 'UNKNOWN_ID'
  | 'MISSING_CASE'
  | 'AMBIGUOUS_CASE'
  | 'DUPLICATE_CASE'
  | 'CLOSED_FAMILY'
  | 'INVALID_FIELDS'
  | 'LIMIT_EXCEEDED'
  | 'CYCLE'
  | 'BAD_EDIT'

/** Every error that Polykind throws. What a handler throws is never wrapped in one. */
export class DispatchError extends Error {
  /** Always `'DispatchError'`, in a minified bundle too. */
  override readonly name = 'DispatchError'
  /** The cause, for programs to branch on. */
  declare readonly code: ErrorCode
  /** With `INVALID_FIELDS`, what the schema found. */
  declare readonly issues?: readonly SchemaIssue[]

  constructor(code: ErrorCode, message: string, issues?: readonly SchemaIssue[]) {
    super(message)
    Object.assign(this, { code }, issues && { issues })
  }
}

/** Throws a {@link DispatchError}; being a call, it can stand in an expression. */
export function fail(code: ErrorCode, message: string, issues?: readonly SchemaIssue[]): never {
  throw new DispatchError(code, message, issues)
}

/** Families, declarations, views and values have their package's `thisCopy` under this key. */
export const COPY: unique symbol = /* @__PURE__ */ Symbol.for('polykind.copy')
export const thisCopy: symbol = /* @__PURE__ */ Symbol()

/** A sentence for a message, if `x` comes from another copy of the package. */
export const copyHint = (x: unknown): string =>
  isObject(x) && (x[COPY] ?? thisCopy) !== thisCopy
    ? ' It comes from another Polykind package, or from a second copy of this one: see npm ls, and do not mix import with require.'
    : ''

/** Throws `BAD_DEFINITION`, saying that `what` must be `expected` and what it was. */
export function reject(what: string, expected: string, found: unknown): never {
  return fail('BAD_DEFINITION', `${what} must be ${expected}, not ${show(found)}.${copyHint(found)}`)
}

/** Whether `x` is an object, and neither `null` nor a function. */
export const isObject = (x: unknown): x is Record<PropertyKey, unknown> => typeof x === 'object' && x !== null

/**
 * The entries of an object that maps names to things. Anything but a plain object is refused, since what it inherits
 * would be lost; `{ __proto__: x }` is such a one.
 */
export function entriesOf(x: unknown, what: () => string): [string, unknown][] {
  if (!isObject(x)) reject(what(), 'a plain object', x)
  const prototype = Object.getPrototypeOf(x)
  if (prototype && Object.getPrototypeOf(prototype)) {
    fail('BAD_DEFINITION', `${what()} must be a plain object. Write a key __proto__ as ['__proto__'].`)
  }
  return Object.entries(x)
}

/** Names anything for a message, without running any of its code. */
export function show(x: unknown): string {
  if (typeof x === 'string') return JSON.stringify(x)
  if (typeof x === 'function') return 'a function'
  return isObject(x) ? 'an object' : String(x)
}
