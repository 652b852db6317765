// Running a list of branches and the handler that ends it, for `when` and for `match`.
import { fail, reject } from '../errors.ts'
import { holds } from './pattern.ts'

type Callback = (...args: unknown[]) => unknown

/** Throws unless `parts` are branches and then a fallback. `caller` is for the message. */
export function checkBranches(caller: 'when' | 'match', parts: readonly unknown[]): void {
  const count = parts.length - 1
  const fallback = parts[count]
  if (typeof fallback !== 'function') {
    if (count >= 0 && !Array.isArray(fallback)) reject(`The fallback of ${caller}`, 'a function', fallback)
    fail('BAD_DEFINITION', `${caller} has no fallback. End it with a plain handler, or with exhaustive.`)
  }
  for (let at = 0; at < count; at++) {
    const branch = parts[at]
    if (!Array.isArray(branch)) reject(`Branch ${at + 1} of ${caller}`, 'a pair [test, handler]', branch)
    if (branch.length !== 2) {
      fail('BAD_DEFINITION', `Branch ${at + 1} of ${caller} must be a pair, not a list of ${branch.length}.`)
    }
    // A case's data is never `undefined`, so in a `when` it is a slip, such as a misspelt import.
    if (branch[0] === undefined && caller === 'when') {
      reject(`The test in branch ${at + 1} of when`, 'a predicate or a pattern', undefined)
    }
    if (typeof branch[1] !== 'function') reject(`The handler in branch ${at + 1} of ${caller}`, 'a function', branch[1])
  }
}

/** The handler of the first branch whose test holds for `args`, or else the fallback. */
export function chooseBranch(parts: readonly unknown[], args: readonly unknown[]): Callback {
  const last = parts.length - 1
  for (let at = 0; at < last; at++) {
    const branch = parts[at] as [test: unknown, handler: Callback]
    const test = branch[0]
    if (typeof test === 'function' ? test(...args) : holds(test, args[0])) return branch[1]
  }
  return parts[last] as Callback
}
