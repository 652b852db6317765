// Products share a name and a price, and differ otherwise. You want to read the shared fields directly, and to copy and
// store a product without losing the rest.
import assert from 'node:assert/strict'
import { collection, family, kind, operation, trait } from '@polykind/union-dispatch'

const Product = family('Product', {
  priced: trait<{ name: string; cents: number }>(),
  drink: kind<{ millilitres: number }>().is('priced'),
  snack: kind<{ grams: number; allergens: string[] }>().is('priced'),
})

const cola = Product.make('drink', { name: 'Cola', cents: 150, millilitres: 330 })
const nuts = Product.make('snack', { name: 'Nuts', cents: 120, grams: 50, allergens: ['peanut'] })
const machine = collection(Product, [cola, nuts])

// Shared fields need no dispatch.
const menu = [...machine.data()].map(({ name, cents }) => `${name} ${cents}`)

const label = operation('label', Product).cases({
  drink: ({ millilitres }) => `${millilitres} ml`,
  snack: ({ grams, allergens }) => `${grams} g, contains ${allergens.join(', ')}`,
})

// A copy has every field, and is a value of its own.
const offer = Product.from({ ...Product.toPlain(nuts), cents: 99 })

// So has a value that was stored as JSON.
const restored = collection(Product, JSON.parse(JSON.stringify([...machine]), Product.reviver))

// ---- Checks ----

assert.deepEqual(menu, ['Cola 150', 'Nuts 120'])

assert.deepEqual(machine.map(label), ['330 ml', '50 g, contains peanut'])

assert.equal(label(offer), '50 g, contains peanut')
assert.deepEqual([Product.data(offer).cents, Product.data(nuts).cents], [99, 120])

assert.deepEqual(restored.map(Product.toPlain), [
  { kind: 'drink', name: 'Cola', cents: 150, millilitres: 330 },
  { kind: 'snack', name: 'Nuts', cents: 120, grams: 50, allergens: ['peanut'] },
])
