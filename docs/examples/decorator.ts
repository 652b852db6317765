// A wrapper changes one property of whatever it wraps, and lets every other capability through.
import assert from 'node:assert/strict'
import { family, kind, operation, wrapper, type Value } from '@polykind/union-dispatch'

const Item = family('Item', {
  book: kind<{ cents: number; pages: number }>(),
  lamp: kind<{ cents: number; watts: number }>(),
  discounted: wrapper(kind<Discount>(), 'item'),
})
type Discount = { item: Value<typeof Item>; percent: number }

// The one property that a discount changes.
const price = operation('price', Item).cases({
  book: ({ cents }) => cents,
  lamp: ({ cents }) => cents,
  discounted: ({ item, percent }): number => (price(item) * (100 - percent)) / 100,
})

const book = Item.make('book', { cents: 2000, pages: 300 })
const sale = Item.make('discounted', { item: book, percent: 50 })
const clearance = Item.make('discounted', { item: sale, percent: 10 })
assert.deepEqual([price(book), price(sale), price(clearance)], [2000, 1000, 900])

// Capabilities written later, with no word about discounts. The compiler asks for every kind but the wrapper.
const grams = operation('grams', Item).cases({ book: ({ pages }) => 2 * pages, lamp: () => 900 })
const lights = operation('lights', Item, Item).cases({ lamp: { book: () => true }, _: { _: () => false } })

const lamp = Item.make('discounted', { item: Item.make('lamp', { cents: 3000, watts: 9 }), percent: 5 })
assert.deepEqual([grams(clearance), grams(lamp)], [600, 900])
assert.deepEqual([lights(lamp, clearance), lights(clearance, lamp)], [true, false])

// A wrapper does not invent a capability that its content lacks.
const watts = operation('watts', Item).partial({ lamp: (data) => data.watts })
assert.equal(watts(lamp), 9)
assert.throws(() => watts(sale), { code: 'MISSING_CASE', message: /watts\(book\)/ })
