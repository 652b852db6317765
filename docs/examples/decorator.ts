// A discount wraps any item and changes its price. Everything else about the item must show through, even for operations
// and kinds that are written later.
import assert from 'node:assert/strict'
import { family, kind, operation, wrapper, type Value } from '@polykind/union-dispatch'

const Item = family(
  'Item',
  {
    book: kind<{ cents: number; pages: number }>(),
    lamp: kind<{ cents: number; watts: number }>(),
    // The item is `unknown`, so that it can be of a kind that does not exist yet.
    discounted: wrapper(kind<{ item: unknown; percent: number }>(), 'item'),
  },
  { open: true },
)

// An operation with a case for the wrapper intercepts the call.
const price = operation('price', Item).cases({
  book: ({ cents }) => cents,
  lamp: ({ cents }) => cents,
  discounted: ({ item, percent }): number => (price(Item.from(item)) * (100 - percent)) / 100,
})

// An operation with no such case answers for what is inside. The compiler asks for every kind but the wrapper.
const taxPercent = operation('taxPercent', Item).cases({ book: () => 10, lamp: () => 20 })
const lights = operation('lights', Item, Item).cases({ lamp: { book: () => true }, _: { _: () => false } })

// To do both, call each operation on the outer value. A handler gets only what is inside, without its discounts.
const tax = (item: Value<typeof Item>) => (price(item) * taxPercent(item)) / 100

// A kind that is added later can be wrapped like any other.
const WithTickets = Item.extend({ ticket: kind<{ seats: number }>() })
price.widen(WithTickets).extend({ ticket: ({ seats }) => 1500 * seats })
taxPercent.widen(WithTickets).extend({ ticket: () => 5 })

// ---- Checks ----

const book = Item.make('book', { cents: 2000, pages: 300 })
const sale = Item.make('discounted', { item: book, percent: 50 })
const clearance = Item.make('discounted', { item: sale, percent: 10 })
assert.deepEqual([price(book), price(sale), price(clearance)], [2000, 1000, 900])
assert.deepEqual([tax(book), tax(sale), tax(clearance)], [200, 100, 90])

// The trap: by the time this case runs, the wrapper is gone, so it taxes the full price.
const wrongTax = operation('wrongTax', Item).partial({ book: (inside) => price(Item.from(inside)) / 10 })
assert.equal(wrongTax(sale), 200)

const lamp = Item.make('discounted', { item: Item.make('lamp', { cents: 3000, watts: 9 }), percent: 5 })
assert.deepEqual([lights(lamp, clearance), lights(clearance, lamp)], [true, false])

const tickets = WithTickets.make('discounted', { item: WithTickets.make('ticket', { seats: 2 }), percent: 20 })
assert.deepEqual([price(tickets), tax(tickets)], [2400, 120])

// A wrapper does not invent a capability that its content lacks.
const watts = operation('watts', Item).partial({ lamp: (data) => data.watts })
assert.equal(watts(lamp), 9)
assert.throws(() => watts(sale), { code: 'MISSING_CASE', message: /watts\(book\)/ })
