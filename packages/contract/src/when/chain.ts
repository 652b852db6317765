// A busy `when` becomes a chain of small functions. Where each is a copy, it has type feedback of its own, and its key,
// literal and successor are constants, so an engine inlines the chain into what a run of `if`s would have been.
import { copies, type Copies } from '../copies.ts'
import { isObject } from '../objects.ts'
import { dataKey } from './data-key.ts'
import { holds, type Part } from './pattern.ts'

/** A predicate or a handler. */
export type Callback = (...args: unknown[]) => unknown

/** A branch as the runtime sees it. */
export type RawBranch = readonly [test: unknown, handler: Callback]

type Check = (data: Part) => unknown
/** The end of a chain is `false`, since V8 does not take a closure's `undefined` for a constant. */
type Next = Check | false
type Field = [key: string | number, part: unknown]
type Pick = <Template>(pool: Copies<Template>) => Template

/** Deeper parts of a pattern are left as they are written, so one that contains itself cannot stall this. */
const MAX_DEPTH = 8

// A call that spreads its arguments and is not inlined costs several plain ones, so the usual counts are written out.
const branchesOfOne = /* @__PURE__ */ copies(
  96,
  (test: Callback, handler: Callback, next: Callback): Callback =>
    (data) =>
      test(data) ? handler(data) : next(data),
)

const branchesOfTwo = /* @__PURE__ */ copies(
  48,
  (test: Callback, handler: Callback, next: Callback): Callback =>
    (data, other) =>
      test(data, other) ? handler(data, other) : next(data, other),
)

const branchesOfAny = /* @__PURE__ */ copies(
  32,
  (test: Callback, handler: Callback, next: Callback): Callback =>
    (...args) =>
      test(...args) ? handler(...args) : next(...args),
)

const objects = /* @__PURE__ */ copies(
  96,
  (check: Check, inner: symbol): Callback =>
    (value) =>
      typeof value === 'object' && value !== null && check(((value as Part)[inner] ?? value) as Part),
)

// A tag is read from objects of many shapes, where `value.kind` is much faster than `value[key]`. A value that wraps
// its data has no tag, so only then is it asked for that data.
const taggedObjects = /* @__PURE__ */ copies(
  96,
  (isKind: boolean, tag: unknown, next: Next, inner: symbol): Callback =>
    function test(value): unknown {
      if (typeof value !== 'object' || value === null) return false
      const found = isKind ? (value as Part).kind : (value as Part).type
      return found === tag ? !next || next(value as Part) : found === undefined && test((value as Part)[inner])
    },
)

const literalFields = /* @__PURE__ */ copies(
  96,
  (key: PropertyKey, literal: unknown, next: Next): Check =>
    (data) =>
      data[key] === literal && (!next || next(data)),
)

const testedFields = /* @__PURE__ */ copies(96, (key: PropertyKey, test: Callback, next: Next): Check => (data) => {
  const found = data[key]
  return (found !== undefined || key in data) && test(found) && (!next || next(data))
})

/** Whether `===` says all: it is false for `NaN`, and does not tell `undefined` from a missing field. */
const isSimple = (part: unknown) =>
  part !== undefined && !Number.isNaN(part) && typeof part !== 'function' && !isObject(part)

function checkFor(fields: Field[], pick: Pick, depth: number): Next {
  return fields.reduceRight<Next>(
    (next, [key, part]) =>
      isSimple(part)
        ? pick(literalFields)(key, part, next)
        : pick(testedFields)(key, testFor(part, pick, depth + 1), next),
    false,
  )
}

function testFor(pattern: unknown, pick: Pick, depth: number): Callback {
  if (typeof pattern === 'function') return pattern as Callback
  if (Array.isArray(pattern) && depth < MAX_DEPTH) {
    const check = checkFor([['length', pattern.length], ...pattern.entries()], pick, depth) as Check
    return (value) => Array.isArray(value) && check(value as never)
  }
  const fields = isObject(pattern) && depth < MAX_DEPTH ? Object.entries(pattern[dataKey] ?? pattern) : []
  if (!fields[0]) return (value) => holds(pattern, value)
  const [key, part] = fields[0]
  return (key === 'kind' || key === 'type') && isSimple(part)
    ? pick(taggedObjects)(key === 'kind', part, checkFor(fields.slice(1), pick, depth), dataKey)
    : pick(objects)(checkFor(fields, pick, depth) as Check, dataKey)
}

const branchesFor = (count: number) => (count === 1 ? branchesOfOne : count === 2 ? branchesOfTwo : branchesOfAny)

function chain(parts: readonly unknown[], branches: typeof branchesOfAny, pick: Pick): Callback {
  return (parts.slice(0, -1) as RawBranch[]).reduceRight(
    (next, [test, handler]) => pick(branches)(testFor(test, pick, 0), handler, next),
    parts.at(-1) as Callback,
  )
}

/** Runs the branches and the fallback in `parts` on any arguments, and takes no copies. */
export const sharedChain = (parts: readonly unknown[]): Callback => chain(parts, branchesOfAny, (pool) => pool.shared)

/** The same for exactly `count` arguments, in copies as far as they last. */
export const ownChain = (parts: readonly unknown[], count: number): Callback =>
  chain(parts, branchesFor(count), (pool) => pool.take() ?? pool.shared)

/** How many calls earn a chain of one's own now. */
export const priceOfChain = (count: number): number => branchesFor(count).price()
