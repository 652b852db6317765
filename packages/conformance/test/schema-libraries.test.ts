import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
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
