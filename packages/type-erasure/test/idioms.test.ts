import { describe, expect, it } from 'vitest'
import { collection, concept, family, foreign, kind, operation, wrap } from '../src/index.ts'

const failing = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) })

describe.each([true, false])('specialize: %s', (specialize) => {
  function cells() {
    const Cell = family('Cell', { date: foreign(), any: foreign(), note: kind() }, { specialize })
    const [print, width, weight] = ['print', 'width', 'weight'].map((name) => operation(name, Cell).partial({}))
    const Printable = concept(Cell, { print, width })
    const Heavy = concept(Cell, { weight })
    Printable.model('any', { print: (thing, suffix = '') => String(thing) + suffix, width: () => 1 })
    return { Cell, Printable, Heavy, print, width, weight }
  }

  it('wraps anything without touching it', () => {
    const { Cell } = cells()
    const untouchable = new Proxy({}, new Proxy({}, { get: () => expect.unreachable('the object was touched') }))
    const things = [0, '', false, null, undefined, 1n, Symbol(), Object.freeze([]), new URL('a:b'), untouchable]
    const handles = things.map((thing) => wrap(Cell, 'any', thing))
    const itself = operation('itself', Cell).cases({ _: (thing) => thing })
    const all = collection(Cell, handles)
    for (const results of [handles.map((handle) => itself(handle)), all.map(itself), all.grouped().map(itself)]) {
      expect(things.map((thing, at) => Object.is(thing, results[at]))).toEqual(things.map(() => true))
    }
  })

  it('gives a foreign kind the plain form { kind, value }', () => {
    const { Cell } = cells()
    const handle = Cell.make('any', { value: 7 })
    expect(Cell.toPlain(handle)).toEqual({ kind: 'any', value: 7 })
    expect(Cell.data(JSON.parse(JSON.stringify(handle), Cell.reviver))).toBe(7)
    expect(() => Cell.make('any', { valeu: 7 })).toThrow(failing('INVALID_FIELDS', '{ value }'))
    expect(() => wrap(Cell, 'note', 7)).toThrow(failing('WRONG_KIND', '"note"'))
    expect(() => family('Bad', { a: foreign(), b: kind().is('a') })).toThrow(failing('BAD_DEFINITION', 'foreign'))
  })

  it('models a concept from outside, and asks a handle for another', () => {
    const { Cell, Printable, Heavy } = cells()
    const seven = wrap(Cell, 'any', 7)
    expect(Printable.ask(seven).print('!')).toBe('7!')
    expect(Heavy.ask(seven)).toBeUndefined()
    const undo = Heavy.model('any', { weight: (n) => n * 2 })
    expect(Heavy.ask(seven).weight()).toBe(14)
    undo()
    expect(Heavy.ask(seven)).toBeUndefined()
  })

  it('models all of a concept or none of it', () => {
    const { Printable, print, width } = cells()
    expect(() => Printable.model('date', { print: String })).toThrow(failing('BAD_DEFINITION', 'width'))
    expect(() => Printable.model('date', { prnt: String })).toThrow(failing('BAD_DEFINITION', 'mean "print"'))
    width.extend({ date: () => 10 })
    expect(() => Printable.model('date', { print: String, width: () => 1 })).toThrow(failing('DUPLICATE_CASE', 'width'))
    expect(print.explain('date').chosen).toBeUndefined()
  })

  it('decorates one handle while the rest passes through', () => {
    const { Cell, Printable, Heavy, print, width, weight } = cells()
    const plain = wrap(Cell, 'any', 7)
    const bold = Printable.decorate(plain, { print: (next) => (data, suffix) => `*${next(data, suffix)}*` })
    const doubled = Printable.decorate(bold, { print: (next) => (data) => next(data * 2) })
    Heavy.model('any', { weight: (n) => n })
    expect([print(plain), print(bold, '!'), print(doubled)]).toEqual(['7', '*7!*', '*14*'])
    expect([width(doubled), weight(doubled), Cell.kindOf(doubled), Cell.data(doubled)]).toEqual([1, 7, 'any', 7])
  })

  it('gives one handle a role, which every kind of pass respects', () => {
    const { Cell, Heavy, print, weight } = cells()
    const plain = wrap(Cell, 'any', 7)
    const heavy = Heavy.give(plain, { weight: () => 100 })
    expect([Heavy.ask(plain), Heavy.ask(heavy).weight(), print(heavy)]).toEqual([undefined, 100, '7'])

    Heavy.model('any', { weight: (n) => n })
    const all = collection(Cell, [plain])
    const id = all.add(plain)
    expect(all.grouped().sum(weight)).toBe(14)
    all.set(id, heavy)
    expect([all.sum(weight), all.grouped().sum(weight), all.only('any').sum(weight)]).toEqual([107, 107, 107])
    const plus = operation('plus', Cell, Cell).cases({ _: { _: (a, b) => a + b } })
    expect(plus(heavy, plain)).toBe(14)
  })

  it("refuses what is not an operation on the concept's family", () => {
    const { Cell } = cells()
    expect(() => concept(Cell, { print: String })).toThrow(failing('BAD_DEFINITION', 'print'))
    expect(() => concept(Cell, { print: cells().print })).toThrow(failing('BAD_DEFINITION', 'one argument of Cell'))
  })
})

it('refuses a spread of a foreign or decorated handle, and takes an old foreign handle through from', () => {
  const load = () => family('Cell', { date: foreign(), text: kind() })
  const [Old, Cell] = [load(), load()]
  const print = operation('print', Cell).cases({ _: () => '' })
  const date = new Date(0)
  const decorated = concept(Cell, { print }).decorate(Cell.make('text'), { print: (next) => next })
  for (const handle of [wrap(Cell, 'date', date), wrap(Cell, 'date', { kind: 'text' }), decorated]) {
    expect(() => Cell.from({ ...handle })).toThrow('cannot be copied by its fields')
  }
  expect(Cell.as(Cell.from(wrap(Old, 'date', date)), 'date')).toBe(date)
})
