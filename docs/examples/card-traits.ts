// Cards vary along independent axes, and rules dispatch on those instead of on each card.
import assert from 'node:assert/strict'
import { family, kind, operation, trait } from '@polykind/union-dispatch'

const Card = family('Card', {
  // Element
  fire: trait(),
  water: trait(),
  // Movement
  flying: trait(),
  walking: trait(),

  phoenix: kind().is('fire', 'flying'),
  salamander: kind().is('fire', 'walking'),
  gull: kind().is('water', 'flying'),
  crab: kind().is('water', 'walking'),
})

const strike = operation('damage', Card, Card).returns<number>()

// Water beats fire, and walkers cannot reach fliers. Nothing says what a crab does to a phoenix.
assert.throws(() => strike.cases({ water: { fire: () => 2 }, walking: { flying: () => 0 }, _: { _: () => 1 } }), {
  code: 'AMBIGUOUS_CASE',
  message: /\(walking, flying\) and \(water, fire\) both apply\. Add a case for \(crab, phoenix\)/,
})

const damage = strike.cases({
  water: { fire: () => 2 },
  walking: { flying: () => 0 },
  crab: { phoenix: () => 0 },
  _: { _: () => 1 },
})

// One row for each attacker, in the order phoenix, salamander, gull, crab.
const cards = Card.kinds.map((name) => Card.make(name))
assert.deepEqual(
  cards.map((attacker) => cards.map((defender) => damage(attacker, defender))),
  [
    [1, 1, 1, 1],
    [0, 1, 0, 1],
    [2, 2, 1, 1],
    [0, 2, 0, 1],
  ],
)
