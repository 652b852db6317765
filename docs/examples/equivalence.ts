// Compare recursive values of many kinds. One case serves every pair of like scalars, and one says that all else differs.
import assert from 'node:assert/strict'
import { family, kind, operation, sameKind, trait, type Value } from '@polykind/union-dispatch'

const Term = family(
  'Term',
  {
    scalar: trait<{ value: string | number }>(),
    number: kind().is('scalar'),
    text: kind().is('scalar'),
    symbol: kind().is('scalar'),
    keyword: kind().is('scalar'),
    list: kind<List>(),
  },
  { open: true },
)
type Term = Value<typeof Term>
// Fields that hold the family's own values need a named type.
type List = { items: Term[] }

const equal = operation('equal', Term, Term).cases({
  scalar: { [sameKind]: (a, b) => a.value === b.value },
  // A written case wins over it.
  keyword: { keyword: (a, b) => `${a.value}`.toLowerCase() === `${b.value}`.toLowerCase() },
  list: {
    list: (a, b) => a.items.length === b.items.length && a.items.every((item, at) => matches(item, b.items[at])),
  },
  _: { _: () => false },
})

function matches(a: Term, b: Term | undefined): boolean {
  return b !== undefined && equal(a, b)
}

const text = (value: string) => Term.make('text', { value })
const keyword = (value: string) => Term.make('keyword', { value })
const list = (...items: Term[]) => Term.make('list', { items })

const query = list(keyword('SELECT'), list(text('id')))
assert.equal(equal(query, list(keyword('select'), list(text('id')))), true)
assert.equal(equal(query, list(keyword('select'), list(text('ID')))), false)

// The same fields do not make the same kind.
assert.equal(equal(text('x'), Term.make('symbol', { value: 'x' })), false)

// A kind added later needs no case.
const WithDates = Term.extend({ date: kind().is('scalar') })
const date = (value: string) => WithDates.make('date', { value })
assert.equal(equal(date('2030-01-01'), date('2030-01-01')), true)
assert.equal(equal(date('2030-01-01'), text('2030-01-01')), false)
