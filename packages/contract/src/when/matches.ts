import { holds } from './pattern.ts'

/** The type of `matches`. */
export interface Matches {
  (pattern: unknown): (value: unknown) => boolean
  (pattern: unknown, value: unknown): boolean
}

/**
 * Whether a pattern holds for a value, which it narrows. Given the pattern alone, it returns a type predicate.
 *
 * @example `replies.filter(matches({ ok: true }))`
 */
export const matches: Matches = ((pattern: unknown, ...given: unknown[]) =>
  given.length ? !!holds(pattern, given[0]) : (value: unknown) => !!holds(pattern, value)) as never
