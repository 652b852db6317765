import { fail, reject } from '../errors.ts'
import { chain, type Callback, type RawBranch } from './hot.ts'
import { holds } from './pattern.ts'
import type { When } from './signatures.ts'

/** The calls after which a `when` takes copies. One written inside a `match` is called once, and so takes none. */
const HOT = 1000

/** One `when`: its arguments, and how it runs them. */
class Choice {
  /** Added once and never changed, so that an engine can treat it as a constant, and inline it. */
  declare hot?: Callback
  declare calls: number
  declare readonly parts: readonly unknown[]

  constructor(parts: readonly unknown[]) {
    this.calls = 0
    this.parts = parts
  }

  cold(...args: unknown[]): unknown {
    const { parts } = this
    const count = parts.length - 1
    const fallback = parts[count] as Callback
    if (++this.calls === HOT) this.hot = chain(parts.slice(0, count) as RawBranch[], fallback)
    for (let at = 0; at < count; at++) {
      const { 0: test, 1: handler } = parts[at] as RawBranch
      if (typeof test === 'function' ? test(...args) : holds(test, args[0])) return handler(...args)
    }
    return fallback(...args)
  }
}

function checkParts(parts: readonly unknown[]): void {
  const count = parts.length - 1
  const fallback = parts[count]
  if (typeof fallback !== 'function') {
    if (count >= 0 && !Array.isArray(fallback)) reject('The fallback of when', 'a function', fallback)
    fail('BAD_DEFINITION', 'when has no fallback. End it with a plain handler, for when no test holds.')
  }
  for (let at = 0; at < count; at++) {
    const branch = parts[at]
    if (!Array.isArray(branch) || branch.length !== 2 || branch[0] === undefined || typeof branch[1] !== 'function') {
      refuseBranch(at + 1, branch)
    }
  }
}

function refuseBranch(place: number, branch: unknown): never {
  if (!Array.isArray(branch)) reject(`Branch ${place} of when`, 'a pair [test, handler]', branch)
  if (branch.length !== 2) {
    fail('BAD_DEFINITION', `Branch ${place} of when must be a pair [test, handler], not a list of ${branch.length}.`)
  }
  return branch[0] === undefined
    ? reject(`The test in branch ${place} of when`, 'a predicate or a pattern', undefined)
    : reject(`The handler in branch ${place} of when`, 'a function', branch[1])
}

/**
 * Makes a handler out of branches `[test, handler]` and a fallback. The first test that holds wins. A test is a
 * predicate on the handler's arguments, or a pattern for the first of them.
 *
 * @example `circle: when([{ fill: { kind: 'solid' } }, (c) => c.fill.colour], [(c) => c.r === 0, () => 'none'], () => 'outline')`
 */
export const when: When = ((...parts: unknown[]): Callback => {
  checkParts(parts)
  const choice = new Choice(parts)
  return (...args) => {
    const { hot } = choice
    return hot ? hot(...args) : choice.cold(...args)
  }
}) as never
