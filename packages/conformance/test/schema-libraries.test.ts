import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { strategies } from './strategies.ts'

const libraries = {
  zod: {
    circle: z.strictObject({ r: z.number().positive(), unit: z.string().default('m') }),
    label: z.object({ length: z.string().transform((text) => text.length) }),
    slow: z.object({ r: z.number().refine(async () => true) }),
  },
  valibot: {
    circle: v.strictObject({ r: v.pipe(v.number(), v.gtValue(0)), unit: v.optional(v.string(), 'm') }),
    label: v.object({
      length: v.pipe(
        v.string(),
        v.transform((text) => text.length),
      ),
    }),
    slow: v.objectAsync({ r: v.number() }),
  },
}

const rows = Object.keys(strategies).flatMap((name) =>
  Object.keys(libraries).flatMap((library) => [true, false].map((specialize) => ({ name, library, specialize }))),
)

describe.each(rows)('$name with $library, specialize: $specialize', ({ name, library, specialize }) => {
  const { family, kind, trait, operation } = strategies[name]
  const schemas = libraries[library]
  const declare = () =>
    family(
      'Shape',
      { circle: kind(schemas.circle), labelled: trait(schemas.label), sign: kind().is('labelled') },
      { specialize },
    )

  it('accepts valid fields under a strict schema, and fills in defaults', () => {
    const Shape = declare()
    const describe = operation('describe', Shape).partial({ circle: (c) => `${c.r} ${c.unit}` })
    expect(describe(Shape.make('circle', { r: 2 }))).toBe('2 m')
    expect(describe(Shape.from(Object.freeze({ kind: 'circle', r: 3 })))).toBe('3 m')
  })

  it("throws INVALID_FIELDS with the library's own issues", () => {
    const Shape = declare()
    const { issues } = schemas.circle['~standard'].validate({ r: -1 })
    const error = expect.objectContaining({
      code: 'INVALID_FIELDS',
      issues: [expect.objectContaining({ message: issues[0].message })],
    })
    expect(() => Shape.make('circle', { r: -1 })).toThrow(error)
    expect(() => Shape.from({ kind: 'circle', r: -1 })).toThrow(error)
    expect(() => Shape.make('circle', { r: -1 })).toThrow(`r: ${issues[0].message}`)
  })

  it("applies a trait's transform once, and keeps the other fields", () => {
    const Shape = declare()
    const sign = Shape.make('sign', { length: 'stop', colour: 'red' })
    expect(Shape.toPlain(Shape.from(Shape.data(sign)))).toEqual({ kind: 'sign', length: 4, colour: 'red' })
  })

  it('refuses an asynchronous schema', () => {
    expect(() => family('Shape', { circle: kind(schemas.slow) }, { specialize }).make('circle', { r: 1 })).toThrow(
      expect.objectContaining({ code: 'BAD_DEFINITION' }),
    )
  })
})

const unions = {
  zod: z.discriminatedUnion('type', [
    z.object({ type: z.literal('click'), x: z.number().transform((x) => x * 2) }),
    z.object({ type: z.literal('quit') }),
  ]),
  valibot: v.variant('type', [
    v.object({
      type: v.literal('click'),
      x: v.pipe(
        v.number(),
        v.transform((x) => x * 2),
      ),
    }),
    v.object({ type: v.literal('quit') }),
  ]),
  arktype: type({ '+': 'delete', type: "'click'", x: type('number').pipe((x) => x * 2) }).or({
    '+': 'delete',
    type: "'quit'",
  }),
}

const parse = (text) => JSON.parse(text)
const throwing = {
  zod: z.object({ body: z.string().transform(parse) }),
  'zod/mini': mini.object({ body: mini.pipe(mini.string(), mini.transform(parse)) }),
  valibot: v.object({ body: v.pipe(v.string(), v.transform(parse)) }),
  arktype: type({ body: type('string').pipe(parse) }),
}

describe.each(Object.keys(strategies))('%s', (name) => {
  const { family, familyOf, kind, trait } = strategies[name]
  const through = (high, low, fields) => {
    const Row = family('Row', { high: trait(high), low: kind(low).is('high') })
    const { kind: _tag, ...output } = Row.toPlain(Row.from({ kind: 'low', ...fields }))
    return output
  }

  it.each(Object.keys(unions))("takes a union of %s as the family's schema, or a trait's", (library) => {
    const schema = unions[library]
    const kinds = { any: trait(schema), click: kind(z.object({})).is('any'), quit: kind(z.object({})).is('any') }
    for (const Event of [
      familyOf()('Event', ['click', 'quit'], { tag: 'type', schema }),
      family('Event', kinds, { tag: 'type' }),
    ]) {
      expect(Event.toPlain(Event.from({ type: 'click', x: 1, isAdmin: true }))).toStrictEqual({ type: 'click', x: 2 })
      expect(Event.toPlain(Event.make('quit', { x: 1 }))).toStrictEqual({ type: 'quit' })
      expect(() => Event.make('click', { x: 'far' })).toThrow(/^Event.click has invalid fields. x: /)
    }
  })

  it.each(Object.keys(throwing))('gives the error of a transform of %s that throws', (library) => {
    expect(through(undefined, throwing[library], { body: '[1]' })).toEqual({ body: [1] })
    expect(() => through(undefined, throwing[library], { body: '{' })).toThrow(SyntaxError)
  })

  it('finds the tag in a schema that copies its input first', () => {
    const copying = z.preprocess((input) => ({ ...input }), z.object({ kind: z.literal('low'), n: z.number() }))
    expect(through(undefined, copying, { n: 1 })).toEqual({ n: 1 })
  })

  it("lets a loose schema refuse a parent's field", () => {
    const notRoot = z.looseObject({}).refine(({ id }) => id !== 'root', 'not root')
    expect(() => through(z.object({ id: z.string() }), notRoot, { id: 'root' })).toThrow('not root')
  })

  it('drops a field that a transform has consumed, under a loose parent too', () => {
    const hashing = z.object({ password: z.string() }).transform(({ password }) => ({ hash: password.length }))
    expect(through(type({ id: 'number' }), hashing, { id: 1, password: 'abc' })).toEqual({ id: 1, hash: 3 })
  })

  it('runs once what a child has taken over with extend, in arrays and on dates too', () => {
    const item = z.object({ cents: z.number().transform((n) => n * 100) })
    const base = z.object({ items: z.array(item), due: z.date().transform((date) => new Date(+date + 1)) })
    const more = base.extend({ items: z.array(item.extend({ count: z.number(), unit: z.string().default('g') })) })
    expect(through(base, more, { items: [{ cents: 2, count: 1, other: 1 }], due: new Date(0) })).toEqual({
      items: [{ cents: 200, count: 1, unit: 'g' }],
      due: new Date(1),
    })
  })

  it('does not mix up the items of an array that one schema sorts', () => {
    const item = z.union([z.object({ at: z.number(), a: z.number() }), z.object({ at: z.number(), b: z.number() })])
    const sorting = z.object({ items: z.array(item).transform((items) => items.toSorted((x, y) => x.at - y.at)) })
    const items = [
      { at: 2, a: 1 },
      { at: 1, b: 1 },
    ]
    expect(through(sorting, z.object({ items: z.array(item) }), { items })).toEqual({ items: items.toReversed() })
  })

  it('keeps a field named __proto__ a field', () => {
    const input = JSON.parse('{ "n": 1, "__proto__": { "isAdmin": true } }')
    const output = through(z.object({ n: z.number().transform((n) => -n) }), z.object({}), input)
    expect([Object.keys(output), output.isAdmin]).toEqual([['n', '__proto__'], undefined])
  })
})
