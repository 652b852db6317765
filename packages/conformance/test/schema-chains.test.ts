// Random chains of parents, each level with a schema from Zod, Valibot or ArkType, against a model of the rules.
import { type } from 'arktype'
import fc from 'fast-check'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { strategies } from './strategies.ts'

const hundredfold = (n) => n * 100

/** Each library's spelling of the same rules. */
const libraries = {
  zod: {
    object: (fields, unknown) => ({ strip: z.object, keep: z.looseObject, refuse: z.strictObject })[unknown](fields),
    tag: () => z.literal('leaf'),
    number: () => z.number(),
    changed: (change) => z.number().transform(change),
    defaulted: (n) => z.number().default(n),
  },
  valibot: {
    object: (fields, unknown) => ({ strip: v.object, keep: v.looseObject, refuse: v.strictObject })[unknown](fields),
    tag: () => v.literal('leaf'),
    number: () => v.number(),
    changed: (change) => v.pipe(v.number(), v.transform(change)),
    defaulted: (n) => v.optional(v.number(), n),
  },
  arktype: {
    object: (fields, unknown) =>
      type({ ...fields, '+': { strip: 'delete', keep: 'ignore', refuse: 'reject' }[unknown] }),
    tag: () => "'leaf'",
    number: () => 'number',
    changed: (change) => type('number').pipe(change),
    defaulted: (n) => `number = ${n}`,
  },
}

const level = fc.record({
  library: fc.constantFrom(...Object.keys(libraries)),
  unknown: fc.constantFrom('strip', 'keep', 'refuse'),
  namesTag: fc.boolean(),
  // What it does to three fields that any level may name.
  price: fc.constantFrom(undefined, 'checks', 'multiplies', 'adds'),
  port: fc.constantFrom(undefined, 'defaults'),
  user: fc.constantFrom(undefined, 'strip', 'keep'),
})

function schemaOf({ library, unknown, namesTag, price, port, user }, depth) {
  const { object, tag, number, changed, defaulted } = libraries[library]
  const prices = { checks: number, multiplies: () => changed(hundredfold), adds: () => changed((n) => n + 1 + depth) }
  return object(
    {
      ...(namesTag && { kind: tag() }),
      [`own${depth}`]: changed((n) => -n),
      ...(price && { price: prices[price]() }),
      ...(port && { port: defaulted(depth) }),
      ...(user && { user: object({ age: number() }, user) }),
    },
    unknown,
  )
}

function inputFor(levels, { hasStranger, wrongAt }) {
  const some = (field) => levels.some((each) => each[field])
  return {
    ...Object.fromEntries(levels.map((_, depth) => [`own${depth}`, depth === wrongAt ? 'one' : 1 + depth])),
    ...(some('price') && { price: 2 }),
    ...(some('user') && { user: Object.freeze({ age: 3, isAdmin: true }) }),
    ...(hasStranger && { stranger: true }),
  }
}

/** What the manual's rules give, worked out from the description of the levels and with no schema. */
function model(levels, { hasStranger, wrongAt }) {
  const some = (field, value) => levels.some((each) => each[field] === value)
  if (wrongAt < levels.length || (hasStranger && some('unknown', 'refuse'))) return 'INVALID_FIELDS'
  const fields: Record<string, unknown> = { kind: 'leaf' }
  const firstToMultiply = levels.findIndex(({ price }) => price === 'multiplies')
  let price = 2
  levels.forEach((each, depth) => {
    fields[`own${depth}`] = -1 - depth
    if (depth === firstToMultiply) price *= 100
    if (each.price === 'adds') price += 1 + depth
    if (each.price) fields.price = price
    if (each.port) fields.port = depth
    if (each.user) fields.user = some('user', 'strip') ? { age: 3 } : { age: 3, isAdmin: true }
  })
  if (hasStranger && (!some('namesTag', true) || some('unknown', 'keep'))) fields.stranger = true
  return fields
}

function declare({ family, kind, trait }, schemas) {
  const nameAt = (depth) => (depth === schemas.length - 1 ? 'leaf' : `level${depth}`)
  const kinds = schemas.map((schema, depth) => {
    const declared = nameAt(depth) === 'leaf' ? kind(schema) : trait(schema)
    return [nameAt(depth), depth ? declared.is(nameAt(depth - 1)) : declared]
  })
  return family('Chain', Object.fromEntries(kinds))
}

const trial = fc.record({ hasStranger: fc.boolean(), wrongAt: fc.nat(9) })

describe('random chains of schemas', () => {
  it('give what the rules say on every package, by every way in, and come back whole through unchecked', () => {
    const outcomes = { accepted: 0, refused: 0 }
    const property = fc.property(
      fc.array(level, { minLength: 1, maxLength: 4 }),
      fc.array(trial, { minLength: 1, maxLength: 3 }),
      (levels, trials) => {
        const schemas = levels.map(schemaOf)
        for (const strategy of Object.values(strategies)) {
          const Chain = declare(strategy, schemas)
          for (const each of trials) {
            const fields = Object.freeze(inputFor(levels, each))
            const tagged = Object.freeze({ kind: 'leaf', ...fields })
            const expected = model(levels, each)
            outcomes[typeof expected === 'string' ? 'refused' : 'accepted']++
            for (const enter of [
              () => Chain.make('leaf', fields),
              () => Chain.from(tagged),
              () => JSON.parse(JSON.stringify(tagged), Chain.reviver),
            ]) {
              if (typeof expected === 'string') {
                expect(enter).toThrow(expect.objectContaining({ code: expected }))
                continue
              }
              const value = enter()
              const restored = JSON.parse(JSON.stringify(value), Chain.unchecked.reviver)
              for (const one of [value, Chain.from(value), Chain.from(restored)]) {
                expect(Chain.toPlain(one)).toStrictEqual(expected)
              }
            }
          }
        }
      },
    )
    fc.assert(property, { seed: 1, numRuns: 150 })
    expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(200)
  })
})
