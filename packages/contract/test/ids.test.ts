import { expect, it } from 'vitest'
import { idArray, Ids } from '../src/collection/ids.ts'

const layouts = {
  dense: Array.from({ length: 100 }, (_, at) => at),
  'ever sparser': Array.from({ length: 30 }, (_, at) => at ** 3),
  'one old survivor': [3, ...Array.from({ length: 50 }, (_, at) => 1e9 + at)],
  'beyond 32 bits': [5, 2 ** 32 - 1, 2 ** 32 + 1, 2 ** 45],
  single: [7],
}

it.each(Object.entries(layouts))('finds every id and no other: %s', (_name, listed) => {
  const nextId = listed.at(-1) + 3
  const array = idArray(listed.length, nextId)
  array.set(listed)
  const ids = new Ids(array, nextId)
  for (const id of listed.flatMap((one) => [one - 1, one, one + 1])) expect(ids.slotOf(id)).toBe(listed.indexOf(id))
  expect(listed.map((_, slot) => ids.idAt(slot))).toEqual(listed)
  expect([ids.slotOf(nextId + 2), ids.idAt(listed.length + 2)]).toEqual([listed.length + 2, nextId + 2])
})
