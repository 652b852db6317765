// What users stored with either release opens whole. Each file in stored/ holds what that release's four packages
// wrote, all alike, for the program in stored/world.js. The first release could not save a collection.
import { describe, expect, it } from 'vitest'
import { readText, strategies } from '../../support/repository.ts'
import { releases } from './releases.ts'
import { edited, world } from './stored/world.js'

const storedBy = (commit) => JSON.parse(readText(`stored/${commit}.json`, import.meta.dirname))

/** Data in which each value is marked as one, so that plain data cannot pass for it. */
function shapeOf(Item, data) {
  if (Array.isArray(data)) return data.map((item) => shapeOf(Item, item))
  if (typeof data !== 'object' || data === null) return data
  return Object.fromEntries(
    Object.entries(Item.has(data) ? Item.toPlain(data) : data)
      .map(([field, held]) => [field, shapeOf(Item, held)])
      .concat([['isValue', Item.has(data)]]),
  )
}

describe.each(strategies)('%s', async (name) => {
  const strategy = await import(`@polykind/${name}`)
  const { Item, values } = world(strategy)

  it.each(releases.map(({ commit }) => commit))('revives the values that %s wrote as JSON', (commit) => {
    expect(shapeOf(Item, JSON.parse(storedBy(commit).values, Item.reviver))).toEqual(shapeOf(Item, values))
  })

  it.each([
    ['collection', 'collection'],
    ['collection', 'packed'],
    ['packed', 'collection'],
    ['packed', 'packed'],
  ])('opens a saved %s as a %s, with its ids', (saved, opened) => {
    const expected = edited(strategy.collection(Item), values)
    const nextId = expected.add(values[0])
    // A packed collection has an order of its own.
    const hasOrder = saved === 'collection' && opened === 'collection'
    const listed = (members) => (hasOrder ? [...members.entries()] : [...members.entries()].sort(([a], [b]) => a - b))
    for (const reviver of [undefined, Item.reviver]) {
      const members = strategy[opened](Item, JSON.parse(storedBy('f9c94a6')[saved], reviver))
      expect(members.add(values[0])).toBe(nextId)
      expect(shapeOf(Item, listed(members))).toEqual(shapeOf(Item, listed(expected)))
    }
  })
})
