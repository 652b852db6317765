import { fail, reject } from '../errors.ts'
import { ownChain, priceOfChain, sharedChain, type Callback, type RawBranch } from './chain.ts'
import { holds } from './pattern.ts'
import type { When } from './signatures.ts'

/** The calls that repay building a chain. A `when` written inside a `match` is called once, and builds nothing. */
const WARM = 64

/** One `when`. It reads its branches as written, then runs them as a shared chain, and at last as a chain of its own. */
class Choice {
  /** For calls with `count` arguments. Both are added once and never changed, so an engine takes them for constants. */
  declare hot?: Callback
  declare count?: number
  declare warm: Callback | undefined
  declare calls: number
  declare readonly parts: readonly unknown[]

  constructor(parts: readonly unknown[]) {
    this.warm = undefined
    this.calls = 0
    this.parts = parts
  }

  run(...args: unknown[]): unknown {
    const { parts } = this
    if (++this.calls % WARM === 0) this.warmUp(args.length)
    const { warm } = this
    if (warm) return warm(...args)
    const last = parts.length - 1
    for (let at = 0; at < last; at++) {
      const { 0: test, 1: handler } = parts[at] as RawBranch
      if (typeof test === 'function' ? test(...args) : holds(test, args[0])) return handler(...args)
    }
    const fallback = parts[last] as Callback
    return fallback(...args)
  }

  warmUp(count: number): void {
    this.warm ??= sharedChain(this.parts)
    if (this.hot || this.calls < priceOfChain(count)) return
    this.hot = ownChain(this.parts, count)
    this.count = count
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
  // With `arguments`, unlike a rest parameter that is both indexed and spread, the engine allocates no array.
  return function (data, other) {
    const { hot } = choice
    const count = arguments.length
    if (!hot || count !== choice.count) return choice.run.apply(choice, arguments as never)
    return count === 1 ? hot(data) : count === 2 ? hot(data, other) : hot.apply(undefined, arguments as never)
  }
}) as never
