// Shapes divide into flat and solid, then further. The most specific case wins, wherever it is written.
import assert from 'node:assert/strict'
import { family, kind, operation, trait } from '@polykind/union-dispatch'

const Shape = family('Shape', {
  flat: trait(),
  solid: trait(),
  circle: kind().is('flat'),
  polygon: kind().is('flat'),
  triangle: kind().is('polygon'),
  square: kind().is('polygon'),
  cube: kind().is('solid'),
})

function* orders(items: string[]): Generator<string[]> {
  if (items.length === 0) yield []
  for (const item of items) for (const rest of orders(items.filter((other) => other !== item))) yield [item, ...rest]
}

const allOrders = [...orders(['_', 'flat', 'polygon', 'square'])]
assert.equal(allOrders.length, 24)

for (const order of allOrders) {
  // Each handler answers with its own key.
  const table = Object.fromEntries(order.map((key) => [key, () => key]))
  const winner = operation('winner', Shape).partial(table)
  const winners = Shape.kinds.map((name) => winner(Shape.make(name)))
  assert.deepEqual(winners, ['flat', 'polygon', 'polygon', 'square', '_'])
}

// A case can call its parent's, and `explain` shows the ranking.
const describe = operation('describe', Shape).cases({
  _: () => 'a shape',
  flat: () => 'flat',
  square: (square): string => `${describe.caseFor('polygon')(square)} with four equal sides`,
})
assert.equal(describe(Shape.make('square')), 'flat with four equal sides')
assert.deepEqual(describe.explain('square'), { chosen: ['square'], candidates: [['square'], ['flat'], ['_']] })
