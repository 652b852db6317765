// A hot `when` becomes a chain of small functions, each a copy with type feedback of its own. Their keys, literals and
// successors are constants, so an engine inlines the chain into what a chain of `if`s would have been.
import { copies, type Copies } from '../copies.ts'
import { isObject } from '../errors.ts'
import { dataKey } from './data-key.ts'
import { holds, type Part } from './pattern.ts'

/** A predicate or a handler. */
export type Callback = (...args: unknown[]) => unknown

/** A branch as the runtime sees it. */
export type RawBranch = readonly [test: unknown, handler: Callback]

type Check = (data: Part) => unknown

/** Deeper parts of a pattern are left as they are written, so one that contains itself cannot stall this. */
const MAX_DEPTH = 8

const branches = /* @__PURE__ */ copies(
  96,
  (test: Callback, handler: Callback, next: Callback): Callback =>
    (...args) =>
      test(...args) ? handler(...args) : next(...args),
)

const objects = /* @__PURE__ */ copies(
  128,
  (check: Check, key: symbol): Callback =>
    (value) =>
      typeof value === 'object' && value !== null && check(((value as Part)[key] ?? value) as Part),
)

const literalFields = /* @__PURE__ */ copies(
  128,
  (key: PropertyKey, literal: unknown, next?: Check): Check =>
    (data) =>
      data[key] === literal && (!next || next(data)),
)

const testedFields = /* @__PURE__ */ copies(128, (key: PropertyKey, test: Callback, next?: Check): Check => (data) => {
  const found = data[key]
  return (found !== undefined || key in data) && test(found) && (!next || next(data))
})

const own = <Template>(pool: Copies<Template>) => pool.take() ?? pool.shared

/** Whether `===` says all: it is false for `NaN`, and does not tell `undefined` from a missing field. */
const isSimple = (part: unknown) =>
  part !== undefined && !Number.isNaN(part) && typeof part !== 'function' && !isObject(part)

function checkFor(fields: [PropertyKey, unknown][], depth: number): Check | undefined {
  return fields.reduceRight<Check | undefined>(
    (next, [key, part]) =>
      isSimple(part) ? own(literalFields)(key, part, next) : own(testedFields)(key, testFor(part, depth + 1), next),
    undefined,
  )
}

function testFor(pattern: unknown, depth: number): Callback {
  if (typeof pattern === 'function') return pattern as Callback
  if (isObject(pattern) && depth < MAX_DEPTH) {
    if (Array.isArray(pattern)) {
      const check = checkFor([['length', pattern.length], ...pattern.entries()], depth)!
      return (value) => Array.isArray(value) && check(value as never)
    }
    const check = checkFor(Object.entries(pattern[dataKey] ?? pattern), depth)
    if (check) return own(objects)(check, dataKey)
  }
  return (value) => holds(pattern, value)
}

/** The function that runs the first branch whose test holds, or else the fallback. */
export function chain(list: readonly RawBranch[], fallback: Callback): Callback {
  return list.reduceRight((next, [test, handler]) => own(branches)(testFor(test, 0), handler, next), fallback)
}
