// One dictionary holds numbers, strings and lists. You want to handle an entry whose type you do not know, and to read
// one whose type you do, with no cast.
import assert from 'node:assert/strict'
import { family, kind, operation, type Value } from '@polykind/union-dispatch'

const Entry = family('Entry', {
  number: kind<{ value: number }>(),
  string: kind<{ value: string }>(),
  list: kind<{ value: string[] }>(),
})

const dictionary = new Map<string, Value<typeof Entry>>()
dictionary.set('ratio', Entry.make('number', { value: 0.5 }))
dictionary.set('title', Entry.make('string', { value: 'Atlas' }))
dictionary.set('tags', Entry.make('list', { value: ['maps', 'travel'] }))

function lookUp(key: string) {
  const entry = dictionary.get(key)
  if (!entry) throw new RangeError(`There is no key "${key}".`)
  return entry
}

// When the kind is unknown, one look-up and one call reach a typed handler.
const show = operation('show', Entry).cases({
  number: ({ value }) => value.toFixed(2),
  string: ({ value }) => value.toUpperCase(),
  list: ({ value }) => value.join(', '),
})

// ---- Checks ----

assert.deepEqual(
  'ratio title tags'.split(' ').map((key) => show(lookUp(key))),
  ['0.50', 'ATLAS', 'maps, travel'],
)

// When it is known, `as` checks it and gives the typed data.
assert.equal(Entry.as(lookUp('ratio'), 'number').value * 2, 1)

assert.throws(() => Entry.as(lookUp('colour'), 'number'), RangeError)
assert.throws(() => Entry.as(lookUp('title'), 'number'), {
  code: 'WRONG_KIND',
  message: /expected number, found string/,
})
