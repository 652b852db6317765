// Compare two recursive values. Only like pairs are written; one wildcard says that all others differ.
import assert from 'node:assert/strict'
import { family, kind, operation, type Value } from '@polykind/union-dispatch'

const Term = family('Term', {
  number: kind<{ value: number }>(),
  text: kind<{ value: string }>(),
  symbol: kind<{ value: string }>(),
  list: kind<List>(),
  record: kind<Entries>(),
})
type Term = Value<typeof Term>
// Fields that hold the family's own values need a named type.
type List = { items: Term[] }
type Entries = { entries: Map<string, Term> }

const equal = operation('equal', Term, Term).cases({
  number: { number: (a, b) => a.value === b.value },
  text: { text: (a, b) => a.value === b.value },
  symbol: { symbol: (a, b) => a.value === b.value },
  list: {
    list: (a, b) => a.items.length === b.items.length && a.items.every((item, at) => matches(item, b.items[at])),
  },
  record: {
    record: (a, b) =>
      a.entries.size === b.entries.size && [...a.entries].every(([key, item]) => matches(item, b.entries.get(key))),
  },
  _: { _: () => false },
})

function matches(a: Term, b: Term | undefined): boolean {
  return b !== undefined && equal(a, b)
}

const number = (value: number) => Term.make('number', { value })
const text = (value: string) => Term.make('text', { value })
const list = (...items: Term[]) => Term.make('list', { items })
const record = (fields: Record<string, Term>) => Term.make('record', { entries: new Map(Object.entries(fields)) })

const order = record({ id: number(7), tags: list(text('new')) })
assert.equal(equal(order, record({ tags: list(text('new')), id: number(7) })), true)
assert.equal(equal(order, record({ id: number(7), tags: list(text('old')) })), false)
assert.equal(equal(number(1), text('1')), false)

// The same fields do not make the same kind.
assert.equal(equal(text('x'), Term.make('symbol', { value: 'x' })), false)

// The wildcard stands for any kind, not for anything at all.
// @ts-expect-error: Argument of type 'number' is not assignable
assert.throws(() => equal(number(1), 1), { code: 'UNKNOWN_KIND' })
