import fc from 'fast-check'
import { isMatching, P } from 'ts-pattern'
import { when } from '@polykind/union-dispatch'
import { expect, it } from 'vitest'

// Few keys and literals, so that patterns often hold. There is no -0, which ts-pattern alone tells from 0.
const literal = fc.constantFrom(0, 1, NaN, '', 'a', true, false, null, undefined, 1n)
const key = fc.constantFrom('a', 'kind', 'type', 'length', '0')
const predicate = fc.constantFrom(
  (x) => typeof x === 'number',
  (x) => x == null,
  (x) => Array.isArray(x),
  () => true,
)
const nested = (leaf, depth) =>
  depth === 0
    ? leaf
    : fc.oneof(leaf, fc.array(nested(leaf, depth - 1), { maxLength: 2 }), record(nested(leaf, depth - 1)))
const record = (field) => fc.dictionary(key, field, { maxKeys: 3 })
const patterns = record(nested(fc.oneof(literal, predicate), 2))

function mapLeaves(part, change) {
  if (Array.isArray(part)) return part.map((item) => mapLeaves(item, change))
  if (typeof part !== 'object' || part === null) return change(part)
  return Object.fromEntries(Object.entries(part).map(([name, field]) => [name, mapLeaves(field, change)]))
}

/** Data in the pattern's own shape with some leaves changed, which comes far nearer to it than random data. */
function near(pattern, others) {
  let at = 0
  return mapLeaves(pattern, (leaf) => {
    const [isKept, other] = others[at++ % others.length]
    return isKept && typeof leaf !== 'function' ? leaf : other
  })
}

it('when picks the branch that ts-pattern picks, at the first call and after many', () => {
  const seen = { branch: 0, fallback: 0 }
  let runs = 0
  const agree = (list, random, others) => {
    // The first few run long enough to earn copies.
    const calls = runs++ < 25 ? 40_000 : 100
    const theirs = list.map((one) => mapLeaves(one, (leaf) => (typeof leaf === 'function' ? P.when(leaf) : leaf)))
    const data = [...random, ...list.map((one) => near(one, others))]
    const expected = data.map((value) => theirs.findIndex((pattern) => isMatching(pattern, value)))
    const ours = when(...list.map((pattern, at) => [pattern, () => at]), () => -1)
    expect(data.map((value) => ours(value))).toEqual(expected)
    for (let call = 0; call < calls; call++) ours(null)
    expect(data.map((value) => ours(value))).toEqual(expected)
    for (const at of expected) seen[at < 0 ? 'fallback' : 'branch']++
  }
  const inputs = fc.property(
    fc.array(patterns, { minLength: 1, maxLength: 4 }),
    fc.array(nested(literal, 3), { maxLength: 4 }),
    fc.array(fc.tuple(fc.boolean(), nested(literal, 1)), { minLength: 1, maxLength: 5 }),
    agree,
  )
  fc.assert(inputs, { seed: 1729, numRuns: 600 })
  expect(Math.min(seen.branch, seen.fallback)).toBeGreaterThan(500)
})
