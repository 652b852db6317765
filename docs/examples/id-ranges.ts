// Ids come as a single id, a set or an interval. You want to read any mix of these as one sequence, without ever
// listing an interval.
import assert from 'node:assert/strict'
import { collection, family, kind, operation, type View } from '@polykind/union-dispatch'

const Ids = family('Ids', {
  single: kind<{ id: number }>(),
  set: kind<{ ids: Set<number> }>(),
  interval: kind<{ first: number; last: number }>(),
})

const idsOf = operation('idsOf', Ids)
  .returns<Iterable<number>>()
  .cases({
    single: ({ id }) => [id],
    set: ({ ids }) => ids,
    *interval({ first, last }) {
      for (let id = first; id <= last; id++) yield id
    },
  })

function* each(selection: View<typeof Ids>) {
  for (const ids of selection) yield* idsOf(ids)
}

// ---- Checks ----

// The interval has no end, so only a lazy sequence can return.
const endless = collection(Ids, [
  Ids.make('single', { id: 4 }),
  Ids.make('set', { ids: new Set([7, 10]) }),
  Ids.make('interval', { first: 101, last: Infinity }),
])
const even = []
for (const id of each(endless)) {
  if (id % 2 === 0) even.push(id)
  if (even.length === 4) break
}
assert.deepEqual(even, [4, 10, 102, 104])

// Ten million ids, one at a time. The tests run this in a heap too small to hold them.
let total = 0
for (const id of each(collection(Ids, [Ids.make('interval', { first: 1, last: 10_000_000 })]))) total += id
assert.equal(total, 50_000_005_000_000)
