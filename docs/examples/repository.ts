// One store holds several types of entity. A query should be typed by the name that it is given, and an ability that
// only some types have should cost the others nothing.
import assert from 'node:assert/strict'
import { collection, family, kind, operation, trait, type Name } from '@polykind/union-dispatch'

const Entity = family('Entity', {
  expiring: trait<{ expires: number }>(),
  product: kind<{ title: string; cents: number }>(),
  coupon: kind<{ code: string }>().is('expiring'),
  login: kind<{ token: string }>().is('expiring'),
})

const store = collection(Entity, [
  Entity.make('product', { title: 'Pen', cents: 200 }),
  Entity.make('coupon', { code: 'SPRING', expires: 5 }),
  Entity.make('product', { title: 'Ink', cents: 900 }),
  Entity.make('login', { token: 'f3a9', expires: 20 }),
  Entity.make('product', { title: 'Pad', cents: 400 }),
])

const all = <Key extends Name<typeof Entity>>(name: Key) => [...store.only(name).data()]
const page = <Key extends Name<typeof Entity>>(name: Key, number: number, size: number) =>
  all(name).slice(number * size, (number + 1) * size)

// Only some entities expire. Products need no empty method to say that they do not.
const hasExpired = operation('hasExpired', Entity)
  .takes<[now: number]>()
  .partial({ expiring: ({ expires }, now) => expires <= now })

const purge = (now: number) => store.only('expiring').deleteWhere(hasExpired, now)

// ---- Checks ----

const titles = (products: { title: string }[]) => products.map(({ title }) => title)
assert.deepEqual(titles(all('product')), ['Pen', 'Ink', 'Pad'])
assert.deepEqual(titles(page('product', 1, 2)), ['Pad'])
assert.deepEqual(titles(all('product').filter(({ cents }) => cents < 500)), ['Pen', 'Pad'])
// @ts-expect-error: Property 'title' is missing
titles(all('coupon'))

assert.equal(purge(10), 1)
assert.deepEqual(store.map(Entity.kindOf), ['product', 'product', 'login', 'product'])
