// A test runner's assertions would tie the suite to that runner, and node:assert would keep it out of browsers.
import { stringify } from 'fast-check'
import { isError, isPlain } from './realm.ts'
import type { Subject } from './subject.ts'

/** A broken rule: what the contract asks for, and what happened. */
export class Mismatch extends Error {
  readonly expected: string
  readonly actual: string

  constructor(expected: string, actual: string) {
    super(`Expected ${expected}, but found ${actual}`)
    this.expected = expected
    this.actual = actual
  }
}

export function asMismatch(error: unknown): Mismatch {
  return error instanceof Mismatch ? error : new Mismatch('no error', show(error))
}

const longestShown = 600

export function show(value: unknown): string {
  const text = isError(value)
    ? `${'code' in value ? String(value.code) : value.name}: ${value.message}`
    : stringify(value)
  return text.length > longestShown ? `${text.slice(0, longestShown)}…` : text
}

/** Arrays and plain objects compare by content, whatever the order of keys; all else by identity. */
function alike(left: unknown, right: unknown): boolean {
  if (Object.is(left, right)) return true
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && Array.from(left).every((item, index) => alike(item, right[index]))
  }
  if (!isPlain(left) || !isPlain(right)) return false
  const keys = Object.keys(left)
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && alike(left[key], right[key]))
  )
}

export function equal(actual: unknown, expected: unknown, what?: string): void {
  if (!alike(actual, expected)) throw new Mismatch(`${what ? `${what}: ` : ''}${show(expected)}`, show(actual))
}

export function same(actual: unknown, expected: unknown, what: string): void {
  if (!Object.is(actual, expected)) throw new Mismatch(`${what}: the very same ${show(expected)}`, show(actual))
}

export function thrownBy(action: () => unknown, expected = 'an error'): unknown {
  let result: unknown
  try {
    result = action()
  } catch (error) {
    return error
  }
  throw new Mismatch(expected, `no error; the result was ${typeof result === 'function' ? 'a function' : show(result)}`)
}

/** Expects the strategy's own `DispatchError` with this code, and a message that holds each of `mentions`. */
export function throws(subject: Subject, code: string, action: () => unknown, ...mentions: (string | RegExp)[]) {
  const expected = `a DispatchError with the code ${code}`
  const error = thrownBy(action, expected)
  if (!(error instanceof subject.DispatchError) || error.code !== code) throw new Mismatch(expected, show(error))
  for (const mention of mentions) {
    const found = typeof mention === 'string' ? error.message.includes(mention) : mention.test(error.message)
    if (!found) throw new Mismatch(`a message that mentions ${String(mention)}`, show(error))
  }
  return error
}

/** The result of an action, or the code of the `DispatchError` that it throws. */
export function outcome(subject: Subject, action: () => unknown): unknown {
  try {
    return action()
  } catch (error) {
    if (error instanceof subject.DispatchError) return error.code
    throw error
  }
}
