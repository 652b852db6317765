import { describe, expect, it } from 'vitest'
import { collection, concept, family, foreign, kind, operation, retract, trait, wrap, wrapper } from '../src/index.ts'

const failing = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) })
const savedDate = () => foreign(Date, { save: (date) => date.getTime(), restore: (time) => new Date(time) })

/** An operation that gives the name of its argument's kind, and the data that the handler got. */
const reporter = (Family) =>
  operation('report', Family).cases(Object.fromEntries(Family.kinds.map((name) => [name, (data) => [name, data]])))

describe('recognising', () => {
  it('knows every name that typeof gives, and null', () => {
    const things = { string: '', number: NaN, bigint: 0n, boolean: false, symbol: Symbol(), function: Date }
    const all = { ...things, undefined: undefined, null: null }
    const Any = family('Any', Object.fromEntries(Object.keys(all).map((name) => [name, foreign(name)])))
    const report = reporter(Any)
    for (const [name, thing] of Object.entries(all)) {
      expect([report(thing), report(Any.from(thing))]).toEqual([
        [name, thing],
        [name, thing],
      ])
      expect([Any.has(thing), Any.kindOf(thing), Any.is(thing, name)]).toEqual([true, name, true])
      expect([Any.as(thing, name), Any.data(thing)]).toEqual([thing, thing])
    }
    expect(Any.has({})).toBe(false)
    expect(() => report({})).toThrow(failing('UNKNOWN_KIND', 'report, argument 1'))
  })

  it('tries a handle, then predicates in order, then the nearest class, then typeof', () => {
    class Late extends RangeError {}
    const Thing = family('Thing', {
      callable: foreign('function'),
      number: foreign('number'),
      object: foreign(Object),
      range: foreign(RangeError),
      error: foreign(Error),
      whole: foreign('number', { is: (number) => number.toFixed() === `${number}` }),
      truthy: foreign({ is: (thing) => thing === 1 || thing === 1.5 || thing?.message === 'yes' }),
    })
    const things = [wrap(Thing, 'number', 1), 1, 1.5, 2.5, new Late('yes'), new Late(), new TypeError(), [], Date]
    const kinds = ['number', 'whole', 'truthy', 'number', 'truthy', 'range', 'error', 'object', 'object']
    const report = reporter(Thing)
    expect(things.map((thing) => report(thing)[0])).toEqual(kinds)
    expect(things.map(Thing.kindOf)).toEqual(kinds)
    expect(['text', null, Object.create(null)].map(Thing.has)).toEqual([false, false, false])
  })

  it('writes nothing to a thing or its class', () => {
    class Frozen {
      get brand() {
        return expect.unreachable('a getter ran')
      }
    }
    const keys = () => [Frozen, Frozen.prototype, thing].map(Reflect.ownKeys)
    const thing = new Frozen()
    const before = keys()
    const Thing = family('Thing', { frozen: foreign(Frozen) })
    expect(collection(Thing, [thing, Thing.from(thing)]).count(reporter(Thing))).toBe(2)
    expect(keys()).toEqual(before)
  })

  it.each([1, 2, 3, 4])('dispatches on %i, with and without further arguments', (arity) => {
    const Cell = family('Cell', { text: foreign('string'), count: foreign('number') })
    const table = (names) =>
      names.length === arity
        ? (...args) => [names, args]
        : { text: table([...names, 'text']), count: table([...names, 'count']) }
    const op = operation('op', ...Array(arity).fill(Cell)).cases(table([]))
    for (let bits = 0; bits < 2 ** arity; bits++) {
      const things = Array.from({ length: arity }, (_, at) => (bits & (1 << at) ? at : `${at}`))
      const names = things.map((thing) => (typeof thing === 'string' ? 'text' : 'count'))
      const further = Cell.from('kept whole')
      expect(op(...things)).toEqual([names, things])
      expect(op(Cell.from(things[0]), ...things.slice(1), further)).toEqual([names, [...things, further]])
      expect(() => op(...things.slice(1), true)).toThrow(failing('UNKNOWN_KIND', `argument ${arity}`))
    }
  })

  it('lets a conversion return the thing', () => {
    const Num = family('Num', { number: foreign('number'), bigint: foreign('bigint') })
    const adding = (bigint) =>
      operation('add', Num, Num)
        .promoting({ number: { bigint } })
        .cases({ number: { number: (a, b) => a + b }, bigint: { bigint: (a, b) => a + b } })
    expect([adding(BigInt)(1, 2), adding(BigInt)(1, 2n), adding(BigInt)(1n, 2)]).toEqual([3, 3n, 3n])
    expect(() => adding(Number)(1, 2n)).toThrow(failing('WRONG_KIND', 'returned number'))
  })

  it('follows a plugin that adds a nearer class, retracts it, and brings another', () => {
    const Fault = family('Fault', { note: kind() }, { open: true })
    const name = operation('name', Fault).cases({ _: () => 'other' })
    expect(() => name(new Error())).toThrow(failing('UNKNOWN_KIND', 'name'))
    Fault.extend({ error: foreign(Error) })
    expect(name(new RangeError())).toBe('other')
    Fault.extend({ near: foreign(RangeError) })
    name.extend({ near: () => 'near' })
    const handle = Fault.from(new RangeError())
    expect(name(new RangeError())).toBe('near')
    retract(Fault, 'near')
    expect([name(new RangeError()), Fault.kindOf(new RangeError()), Fault.has(handle)]).toEqual([
      'other',
      'error',
      false,
    ])
    Fault.extend({ near: foreign(TypeError) })
    expect([name(new RangeError()), name(new TypeError())]).toEqual(['other', 'near'])
  })

  it('serves traits, wrappers, otherwise and concepts', () => {
    const Cell = family('Cell', {
      scalar: trait(),
      text: foreign('string').is('scalar'),
      nothing: foreign('null'),
      framed: wrapper(kind(), 'cell'),
    })
    const print = operation('print', Cell).partial({ scalar: (text) => text })
    const Printable = concept(Cell, { print })
    expect(print(Cell.make('framed', { cell: 'a' }))).toBe('a')
    expect(operation('raw', Cell).otherwise(Array.of).partial({})(null)).toEqual([null])
    expect([Printable.ask('a').print(), Printable.ask(null)]).toEqual(['a', undefined])
    expect(Printable.ask(Cell.make('framed', { cell: null }))).toBeUndefined()
    expect(print(Printable.decorate('a', { print: (next) => (text) => next(text) + next('b') }))).toBe('ab')
    expect(print(Printable.give(null, { print: String }))).toBe('null')
  })

  it('has from try a tag first, and a collection hold handles', () => {
    const Cell = family('Cell', { object: foreign(Object), nothing: foreign('undefined'), note: kind() })
    const tagged = { kind: 'note' }
    expect([Cell.kindOf(tagged), Cell.kindOf(Cell.from(tagged))]).toEqual(['object', 'note'])
    const cells = collection(Cell, [tagged])
    const id = cells.add(undefined)
    expect(cells.grouped().map(reporter(Cell))).toEqual([
      ['object', tagged],
      ['nothing', undefined],
    ])
    cells.set(id, [1])
    expect([...cells]).toStrictEqual([wrap(Cell, 'object', tagged), wrap(Cell, 'object', [1])])
  })

  it("keeps a record's kind where any object is recognised", () => {
    const schema = { '~standard': { version: 1, validate: (value) => ({ value: { count: value.count + 1 } }) } }
    const Cell = family('Cell', { object: foreign(Object), note: kind(schema) })
    const note = Cell.make('note', { count: 0 })
    expect(Cell.data(Cell.from(note))).toBe(Cell.data(note))
    const report = operation('report', Cell).partial({ object: () => 'object' })
    expect(() => report(note)).toThrow(failing('MISSING_CASE', 'note'))
    report.override({ _: (next) => (data) => next({ ...data }) })
    expect(() => report(note)).toThrow(failing('MISSING_CASE', 'note'))
  })

  it.each([
    [() => foreign('object'), 'Give a class'],
    [() => foreign('strnig'), 'mean "string"'],
    [() => foreign(undefined), 'not undefined'],
    [() => foreign(Array.isArray), '{ is: predicate }'],
    [() => foreign({ is: undefined }), 'The option is'],
    [() => foreign(Date, { save: Number }), 'The option restore'],
    [() => foreign(Date, { restor: Date }), 'mean "restore"'],
    [() => family('Two', { a: foreign('null'), b: foreign('null') }), 'a and b both recognise "null"'],
    [() => family('Two', { a: foreign(Date) }, { open: true }).extend({ b: foreign(Date) }), 'the same class'],
  ])('refuses bad definition %#', (define, text) => expect(define).toThrow(failing('BAD_DEFINITION', text)))
})

describe('saving', () => {
  const load = () =>
    family('Cell', {
      date: savedDate(),
      text: foreign('string', { save: (text) => `<${text}`, restore: (saved) => saved.slice(1) }),
      link: foreign({ save: (url) => url.href, restore: (href) => new URL(href) }),
      nothing: foreign('undefined'),
      list: foreign(Array),
      object: foreign(Object),
    })

  it('brings things back from toPlain, from JSON and from a saved collection', () => {
    const Cell = load()
    const things = [new Date(5), 'a', wrap(Cell, 'link', new URL('a:b')), undefined, [1, [2]], { a: 1 }]
    const handles = things.map((thing) => Cell.from(thing))
    expect(things.slice(0, 3).map((thing) => Cell.toPlain(thing).value)).toEqual([5, '<a', 'a:b'])
    expect(things.map((thing) => Cell.from(Cell.toPlain(thing)))).toStrictEqual(handles)
    expect(JSON.parse(JSON.stringify(handles), Cell.reviver)).toStrictEqual(handles)
    const text = JSON.stringify(collection(Cell, things))
    expect([...collection(Cell, JSON.parse(text))]).toStrictEqual(handles)
    expect([...collection(Cell, JSON.parse(text, Cell.reviver))]).toStrictEqual(handles)
  })

  it('restores nothing that was not saved', () => {
    const [Old, Cell] = [load(), load()]
    const date = new Date(5)
    expect(Cell.data(Cell.make('date', { value: date }))).toBe(date)
    expect(Cell.data(Cell.from(Old.from(date)))).toBe(date)
    expect([Cell.kindOf(Cell.from(Old.from('a'))), Cell.data(Cell.from(Old.from('a')))]).toEqual(['text', 'a'])
    const open = operation('open', Cell).otherwise(Cell.data).partial({})
    open.override({ text: (next) => (text) => next(`${text}!`) })
    expect(open('a')).toBe('a!')
  })

  it('refuses a thing that JSON has changed', () => {
    const Cell = family('Cell', { date: foreign(Date), number: foreign('number') })
    for (const thing of [new Date(0), NaN]) {
      const text = JSON.stringify(Cell.from(thing))
      expect(() => JSON.parse(text, Cell.reviver)).toThrow(failing('INVALID_FIELDS', 'a save and a restore'))
    }
  })
})
