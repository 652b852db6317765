// Any card can go from the deck to a hand, but only some can go on the board. Cards also have an element, which decides
// their damage. The compiler should refuse a spell on the board.
import assert from 'node:assert/strict'
import { collection, family, kind, operation, trait, type Value } from '@polykind/union-dispatch'

const Card = family('Card', {
  boardCard: trait<{ health: number }>(),
  fire: trait(),
  water: trait(),

  salamander: kind().is('boardCard', 'fire'),
  crab: kind().is('boardCard', 'water'),
  fireball: kind().is('fire'),
  flood: kind().is('water'),
})

const hand = collection(Card)
const board: Value<typeof Card, 'boardCard'>[] = []

function place(card: Value<typeof Card, 'boardCard'>) {
  hand.delete(card)
  board.push(card)
}

// Rules go by the other traits, whether a card is a board card or not.
const damage = operation('damage', Card, Card).cases({ water: { fire: () => 2 }, _: { _: () => 1 } })

// ---- Checks ----

const deck = [
  Card.make('salamander', { health: 3 }),
  Card.make('flood'),
  Card.make('crab', { health: 5 }),
  Card.make('fireball'),
]
for (const card of deck) hand.add(card)

// The compiler refuses a spell, and a card of which nothing is known...
// @ts-expect-error: "fireball"
export const placeSpell = () => place(Card.make('fireball'))
// @ts-expect-error: is not assignable to parameter of type
export const placeAny = (card: Value<typeof Card>) => place(card)

// ...until `is` or `only` has narrowed it.
const [first] = hand
if (first && Card.is(first, 'boardCard')) place(first)
assert.deepEqual(board.map(Card.kindOf), ['salamander'])

for (const card of hand.only('boardCard')) place(card)
assert.deepEqual(board.map(Card.kindOf), ['salamander', 'crab'])
assert.deepEqual(hand.map(Card.kindOf), ['flood', 'fireball'])

// All on the board have health, with no check.
for (const target of board) for (const spell of hand) Card.data(target).health -= damage(spell, target)
assert.deepEqual(
  board.map((card) => Card.data(card).health),
  [0, 3],
)

// Where rules for independent traits overlap, the error names the case that would settle it.
assert.throws(
  () => operation('cost', Card).cases({ boardCard: () => 0, fire: () => 1, water: () => 2, crab: () => 3 }),
  { code: 'AMBIGUOUS_CASE', message: /Add a case for \(salamander\)/ },
)
