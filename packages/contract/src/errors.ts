import { isObject } from './objects.ts'
import { packageHint } from './package-mark.ts'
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

/** Throws `BAD_DEFINITION`, saying that `what` must be `expected` and what it was. */
export function reject(what: string, expected: string, found: unknown): never {
  return fail('BAD_DEFINITION', `${what} must be ${expected}, not ${show(found)}.${packageHint(found)}`)
}

/** Names anything for a message, without running any of its code. */
export function show(x: unknown): string {
  if (typeof x === 'string') return JSON.stringify(x)
  if (typeof x === 'function') return 'a function'
  return isObject(x) ? 'an object' : String(x)
}
