// One collection owns its members, and each part of a program cares about those with a certain role. Each should see
// its own share, always up to date, with no list of its own to maintain.
import assert from 'node:assert/strict'
import { collection, family, kind, operation, trait } from '@polykind/union-dispatch'

const Part = family('Part', {
  ticking: trait(),
  visible: trait(),
  A: kind().is('ticking'),
  B: kind().is('ticking', 'visible'),
  C: kind().is('visible'),
})

const [a, b, c] = [() => Part.make('A'), () => Part.make('B'), () => Part.make('C')]
const parts = collection(Part, [a(), b(), c(), b(), a(), c()])
const ticking = parts.only('ticking')
const visible = parts.only('visible')

// A new operation touches no type.
const cost = operation('cost', Part).cases({ A: () => 1, B: () => 10, C: () => 100 })

// ---- Checks ----

assert.deepEqual(ticking.map(Part.kindOf), ['A', 'B', 'B', 'A'])
assert.deepEqual(visible.map(Part.kindOf), ['B', 'C', 'B', 'C'])

// Views chain, and stay live.
assert.deepEqual(ticking.only('visible').map(Part.kindOf), ['B', 'B'])
parts.add(c())
assert.deepEqual([ticking.size, visible.size], [4, 5])

assert.equal(ticking.sum(cost), 22)
assert.equal(visible.grouped().sum(cost), 320)
