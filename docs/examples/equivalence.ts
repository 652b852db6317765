// Terms of many kinds must be compared, and lists of them too. Their payloads have different types, and terms of different
// kinds are never equal. A case for every kind would be tedious, and one for every pair impossible.
import assert from 'node:assert/strict'
import { family, kind, operation, sameKind, trait, type Value } from '@polykind/union-dispatch'

const Term = family(
  'Term',
  {
    // What every payload can do. Each kind narrows it to a type of its own.
    scalar: trait<{ value: { valueOf(): unknown } }>(),
    number: kind<{ value: number }>().is('scalar'),
    text: kind<{ value: string }>().is('scalar'),
    date: kind<{ value: Date }>().is('scalar'),
    keyword: kind<{ value: string }>().is('scalar'),
    list: kind<List>(),
  },
  { open: true },
)
type Term = Value<typeof Term>
// Fields that hold the family's own values need a named type.
type List = { items: Term[] }

const equal = operation('equal', Term, Term).cases({
  // The compiler does not know that `a` and `b` are of one kind, so `a.value.compare(b.value)` would not compile. The way
  // round is to turn each payload, on its own, into something that any two can be compared by.
  scalar: { [sameKind]: (a, b) => a.value.valueOf() === b.value.valueOf() },
  // A kind that needs its payload's own type gets a written case, which wins.
  keyword: { keyword: (a, b) => a.value.toLowerCase() === b.value.toLowerCase() },
  list: {
    list: (a, b) => a.items.length === b.items.length && a.items.every((item, at) => matches(item, b.items[at])),
  },
  _: { _: () => false },
})

function matches(a: Term, b: Term | undefined): boolean {
  return b !== undefined && equal(a, b)
}

// ---- Checks ----

const text = (value: string) => Term.make('text', { value })
const keyword = (value: string) => Term.make('keyword', { value })
const date = (time: number) => Term.make('date', { value: new Date(time) })
const list = (...items: Term[]) => Term.make('list', { items })

const query = list(keyword('SELECT'), list(text('id'), date(5)))
assert.equal(equal(query, list(keyword('select'), list(text('id'), date(5)))), true)
assert.equal(equal(query, list(keyword('select'), list(text('ID'), date(5)))), false)
assert.equal(equal(query, list(keyword('select'), list(text('id'), date(6)))), false)

// The same payload does not make the same kind.
assert.equal(equal(text('x'), keyword('x')), false)
assert.equal(equal(date(5), Term.make('number', { value: 5 })), false)

// A kind added later needs no case, whatever its payload.
const WithBig = Term.extend({ big: kind<{ value: bigint }>().is('scalar') })
const big = (value: bigint) => WithBig.make('big', { value })
assert.deepEqual([equal(big(7n), big(7n)), equal(big(7n), big(8n))], [true, false])
