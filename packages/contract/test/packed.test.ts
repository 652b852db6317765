import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { collection, familyFactory, kind, operationFactory, recordMaker, taggedKind } from '../src/kit.ts'
import { packed } from '../src/packed/index.ts'

const family = familyFactory((core) => ({
  kindOf: (x) => taggedKind(core, x),
  maker: (of, sample) => recordMaker(core, of, sample),
}))
const operation = operationFactory((plan) => plan.miss)
const Thing = family('Thing', { ship: kind(), missile: kind() })
const ships = (count) => Array.from({ length: count }, (_, n) => Thing.make('ship', { n }))
const shelfOf = (world) => world.store.shelves[0]

test('the kept form of version 1 opens in both sorts, and is written again with a record of its nested value', () => {
  const saved = JSON.parse(readFileSync(new URL('fixtures/saved-v1.json', import.meta.url), 'utf8'))
  const [ida, eros, missile] = saved.members
  const recorded = { ...saved, values: [[4, 'cargo', 0]] }
  expect(packed(Thing, saved).toJSON()).toEqual(recorded)
  expect(collection(Thing, saved).toJSON()).toEqual({ ...recorded, members: [eros, ida, missile] })
})

test('a handler that only names fields has no object made for it', () => {
  const world = packed(Thing, ships(100))
  const { builder } = shelfOf(world)
  const before = builder.built
  expect(world.sum(operation('n', Thing).cases({ _: (ship) => ++ship.n }))).toBe(5050)
  expect(builder.built).toBe(before)
  world.forEach(operation('keys', Thing).cases({ _: (ship) => Object.keys(ship) }))
  expect(builder.built).toBe(before + 100)
})

test('room stays in proportion under churn and after deletions, with an iterator left open', () => {
  const world = packed(Thing, ships(5000))
  const ids = Array.from(world.entries(), ([id]) => id)
  const room = () => Math.max(shelfOf(world).rows.ids.length, world.store.directory.rows.length)
  const iterator = world.entries()
  for (let turn = 0; turn < 50_000; turn++) {
    const n = (turn * 7919) % 4999
    world.delete(ids[n])
    ids[n] = world.add(Thing.make('ship', { n }))
  }
  expect(ids.every((id, n) => world.get(id).n === n)).toBe(true)
  expect([...iterator]).toEqual([[4999, { kind: 'ship', n: 4999 }]])
  expect(room()).toBeLessThan(13_000)
  world.deleteWhere(({ n }) => n >= 10)
  expect(room()).toBeLessThan(2500)
  expect(ids.slice(0, 10).map((id) => world.get(id).n)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])
})

test('ids go on past 32 bits', () => {
  const world = packed(Thing, { formatVersion: 1, nextId: 2 ** 32 - 20, members: [] })
  const ids = ships(60).map((ship) => world.add(ship))
  world.deleteWhere(({ n }) => n % 2)
  for (const ship of ships(60)) world.delete(world.add(ship))
  expect(ids.map((id) => world.get(id)?.n)).toEqual(ids.map((_, n) => (n % 2 ? undefined : n)))
})

test('a column is a Float64Array whenever every member has a number there', () => {
  const world = packed(Thing, ships(3))
  const odd = world.add(Thing.make('ship', { n: 'three' }))
  expect(world.columns('ship').fields.n).toEqual([0, 1, 2, 'three'])
  world.delete(odd)
  world.forEach((ship) => (ship.twice = 2 * ship.n))
  expect(world.columns('ship').fields).toEqual({ n: Float64Array.of(0, 1, 2), twice: Float64Array.of(0, 2, 4) })
  expect(world.columns('missile').fields.target).toEqual(new Float64Array(0))
})
