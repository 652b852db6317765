// A wrapper changes one property of whatever it wraps, and lets every other capability through.
import assert from 'node:assert/strict'
import { family, kind, operation, trait, type Operation, type Value } from '@polykind/union-dispatch'

const Item = family('Item', {
  book: kind<{ cents: number; pages: number }>(),
  lamp: kind<{ cents: number; watts: number }>(),
  wrapper: trait<Wrapper>(),
  discounted: kind<{ percent: number }>().is('wrapper'),
})
type Wrapper = { inner: Value<typeof Item> }

/** Makes an operation answer for any wrapper with its answer for what is inside. */
function throughWrappers<Result>(capability: Operation<[typeof Item], [], Result>) {
  capability.extend({ wrapper: ({ inner }) => capability(inner) })
  return capability
}

// The one property that a discount changes.
const price = operation('price', Item).cases({
  book: ({ cents }) => cents,
  lamp: ({ cents }) => cents,
  discounted: ({ inner, percent }): number => (price(inner) * (100 - percent)) / 100,
})

const book = Item.make('book', { cents: 2000, pages: 300 })
const sale = Item.make('discounted', { inner: book, percent: 50 })
const clearance = Item.make('discounted', { inner: sale, percent: 10 })
assert.deepEqual([price(book), price(sale), price(clearance)], [2000, 1000, 900])

// Capabilities written later, with no word about discounts.
const grams = throughWrappers(operation('grams', Item).partial({ book: ({ pages }) => 2 * pages, lamp: () => 900 }))
const watts = throughWrappers(operation('watts', Item).partial({ lamp: (lamp) => lamp.watts }))

assert.equal(grams(clearance), 600)
assert.equal(watts(Item.make('discounted', { inner: Item.make('lamp', { cents: 3000, watts: 9 }), percent: 5 })), 9)

// A wrapper does not invent a capability that its content lacks.
assert.throws(() => watts(sale), { code: 'MISSING_CASE', message: /watts\(book\)/ })
