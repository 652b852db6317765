// A test runner's assertions would tie the suite to that runner, and node:assert would keep it out of browsers.
import { stringify } from 'fast-check'
import { differences, NOTHING, type Difference } from './difference.ts'
import { isError } from './realm.ts'
import type { Subject } from './subject.ts'

/** A broken rule: what the contract asks for, and what happened. */
export class Mismatch extends Error {
  readonly expected: string
  readonly actual: string
  readonly diff: string

  constructor(expected: string, actual: string, diff = `- ${expected}\n+ ${actual}`) {
    super(`Expected ${expected}, but found ${actual}`)
    this.expected = expected
    this.actual = actual
    this.diff = diff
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

const mostDifferencesShown = 5

function linesOf({ at, expected, actual }: Difference): string[] {
  const [wanted, found] = [expected, actual].map((side) => (side === NOTHING ? '(nothing)' : show(side)))
  const remark = wanted === found ? ' (not the very same one)' : ''
  return [...(at ? [`at ${at}`] : []), `- ${wanted}`, `+ ${found}${remark}`]
}

/** Arrays and plain objects compare by content, whatever the order of keys; all else by identity. */
export function equal(actual: unknown, expected: unknown, what?: string): void {
  const found = differences(expected, actual)
  if (found.length === 0) return
  const lines = found.slice(0, mostDifferencesShown).flatMap(linesOf)
  if (what) lines.unshift(what)
  if (found.length > mostDifferencesShown) lines.push(`and ${found.length - mostDifferencesShown} more`)
  throw new Mismatch(`${what ? `${what}: ` : ''}${show(expected)}`, show(actual), lines.join('\n'))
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
