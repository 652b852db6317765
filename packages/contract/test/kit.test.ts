import { describe, expect, it } from 'vitest'
import { collection, familyFactory, kind, operationFactory, recordMaker, taggedKind } from '../src/kit.ts'

// The least strategy: plain data, and every call left to `miss`.
const family = familyFactory(
  (core) => ({ kindOf: (x) => taggedKind(core, x), maker: (of, sample) => recordMaker(core, of, sample) }),
  true,
)
const operation = operationFactory((plan) => plan.miss)
const Item = family('Item', { even: kind(), odd: kind() })
const item = (n) => Item.make(n % 2 ? 'odd' : 'even', { n })
const number = operation('number', Item).cases({ _: ({ n }) => n })

describe('compaction', () => {
  function churned(afterRound) {
    const items = collection(Item)
    const model = new Map()
    const add = (n) => model.set(items.add(item(n)), n)
    for (let n = 0; n < 400; n++) add(n)
    for (let round = 0; round < 60; round++) {
      for (const id of [...model.keys()].filter((_, at) => at % 23 === round % 23)) {
        items.delete(id)
        add(model.get(id) + 1)
        model.delete(id)
      }
      afterRound(items, model)
    }
    return items
  }

  it('keeps ids, order and groups right, and room in proportion', () => {
    const items = churned((all, model) => {
      const numbers = [...model.values()]
      expect(all.grouped().map(number)).toEqual([0, 1].flatMap((rest) => numbers.filter((n) => n % 2 === rest)))
      expect([...all.entries()].map(([id, { n }]) => [id, n])).toEqual([...model])
      expect([...model.keys()].map((id) => all.get(id).n)).toEqual(numbers)
    })
    expect(items.store.storage.values.length).toBeLessThan(500)
  })

  it('does not shift members under an iterator that is still open', () => {
    let iterator, atStart, left
    churned((all, model) => {
      iterator ??= all.grouped().only('even').entries()
      atStart ??= [...model.keys()].filter((id) => model.get(id) % 2 === 0)
      all.grouped().sum(number)
      left = atStart.filter((id) => model.has(id))
    })
    expect(left.length).toBeGreaterThan(0)
    expect([...iterator].map(([id]) => id)).toEqual(left)
  })
})

it('runs a schema once for each make and from', () => {
  let runs = 0
  const validate = (fields) => (runs++, { value: { n: 0, ...fields } })
  const Checked = family('Checked', { one: kind({ '~standard': { validate } }) })
  const value = Checked.from({ kind: 'one' })
  expect([value, Checked.make('one', { n: 2 }), runs]).toEqual([{ kind: 'one', n: 0 }, { kind: 'one', n: 2 }, 2])
  expect(Checked.from(value)).toBe(value)
})

it('copies fields right after it has specialised to other ones', () => {
  const Any = family('Any', { one: kind() })
  const inheriting = Object.assign(Object.create({ b: 2 }), { a: 1 })
  const made = [{ a: 1, b: 2 }, { b: 2, a: 1 }, { a: 1 }, { a: 1, b: 2, c: 3 }, inheriting].map((fields) =>
    Any.make('one', fields),
  )
  expect(made.map((value) => Object.keys(value).join())).toEqual([
    'kind,a,b',
    'kind,b,a',
    'kind,a',
    'kind,a,b,c',
    'kind,a',
  ])
})

it('makes plain objects, whatever their fields are called', () => {
  const Any = family('Any', { many: kind(), odd: kind() })
  const many = { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6 }
  const odd = JSON.parse('{"__proto__":{"x":1},"constructor":2}')
  const made = [Any.make('many', many), Any.make('odd', odd)]
  expect(made.map(Object.getPrototypeOf)).toEqual([Object.prototype, Object.prototype])
  expect(made.map(Object.entries)).toEqual([
    [['kind', 'many'], ...Object.entries(many)],
    [['kind', 'odd'], ...Object.entries(odd)],
  ])
})

it('refuses a literal whose __proto__ key would be lost', () => {
  const hint = "['__proto__']"
  const Odd = family('Odd', { ['__proto__']: kind() })
  expect(() => family('Odd', { __proto__: kind() })).toThrow(hint)
  expect(() => operation('one', Odd).partial({ __proto__: () => 1 })).toThrow(hint)
  expect(() => operation('two', Odd, Odd).partial({ __proto__: { _: () => 1 } })).toThrow(hint)
  expect(() => operation('up', Odd).promoting({ __proto__: {} })).toThrow(hint)
})
