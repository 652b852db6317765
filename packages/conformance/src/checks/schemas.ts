import { equal, throws } from '../expect.ts'
import { contents } from '../fixtures.ts'
import type { Topic } from '../topic.ts'

type Fields = Record<string, unknown>

/** The least that a Standard Schema is, so that the suite depends on no schema library. */
function schema(validate: (fields: Fields) => unknown) {
  return { '~standard': { version: 1, vendor: 'polykind-conformance', validate } }
}

const issueAt = (field: string) => ({ message: `${field} must be a number`, path: [field] })

/** Like most libraries' object schemas, it leaves the fields that it does not know out of its output. */
function numberIn(field: string) {
  return schema((fields) =>
    typeof fields[field] === 'number' ? { value: { [field]: fields[field] } } : { issues: [issueAt(field)] },
  )
}

export const schemas: Topic = {
  section: '5. The open world',
  rules: {
    "make and from check the fields, and throw INVALID_FIELDS with the schema's issues"(subject) {
      const Shape = subject.family('Shape', { circle: subject.kind(numberIn('r')), dot: subject.kind() })
      equal(contents(Shape, Shape.make('circle', { r: 1 })), { kind: 'circle', r: 1 })
      equal(contents(Shape, Shape.from({ kind: 'circle', r: 1 })), { kind: 'circle', r: 1 })
      equal(contents(Shape, Shape.make('dot', { r: 'wide' })), { kind: 'dot', r: 'wide' })
      for (const action of [
        () => Shape.make('circle', { r: 'wide' }),
        () => Shape.make('circle'),
        () => Shape.from({ kind: 'circle', r: 'wide' }),
        () => JSON.parse('{"kind":"circle"}', Shape.reviver),
      ]) {
        equal(throws(subject, 'INVALID_FIELDS', action, 'circle', 'r must be a number').issues, [issueAt('r')])
      }
    },

    'a schema sees the fields without the tag'({ family, kind }) {
      const seen: Fields[] = []
      const Shape = family('Shape', { circle: kind(schema((fields) => (seen.push({ ...fields }), { value: fields }))) })
      Shape.make('circle', { kind: 'other', r: 1 })
      equal(seen.pop(), { r: 1 }, 'its input in make')
      Shape.from({ kind: 'circle', r: 2 })
      equal(seen.pop(), { r: 2 }, 'its input in from')
    },

    "a schema's output is laid over the fields, and never written to the argument"({ family, kind }) {
      const coercing = schema((fields) => ({ value: { r: Number(fields.r), unit: 'm', kind: 'other' } }))
      const Shape = family('Shape', { circle: kind(coercing) })
      const plain = { kind: 'circle', r: '2', note: 'kept' }
      for (const value of [Shape.make('circle', plain), Shape.from(plain)]) {
        equal(contents(Shape, value), { kind: 'circle', r: 2, note: 'kept', unit: 'm' })
      }
      equal(plain, { kind: 'circle', r: '2', note: 'kept' }, 'the argument afterwards')
    },

    'with a schema too, from of a value or its data keeps the live data'({ family, kind }) {
      const Shape = family('Shape', { circle: kind(numberIn('r')) })
      const circle = Shape.make('circle', { r: 1 })
      Shape.data(Shape.from(circle)).r++
      Shape.data(Shape.from(Shape.data(circle))).r++
      equal(Shape.data(circle).r, 3)
    },

    "parents' schemas are checked too, for a kind added later as well"(subject) {
      const { family, kind, trait } = subject
      const Shape = family(
        'Shape',
        { wide: trait(numberIn('w')), rect: kind(numberIn('h')).is('wide') },
        { open: true },
      )
      Shape.extend({ door: kind().is('rect') })
      for (const name of ['rect', 'door']) {
        equal(contents(Shape, Shape.make(name, { w: 1, h: 2 })), { kind: name, w: 1, h: 2 })
        equal(throws(subject, 'INVALID_FIELDS', () => Shape.make(name, { h: 2 })).issues, [issueAt('w')])
        equal(throws(subject, 'INVALID_FIELDS', () => Shape.from({ kind: name, w: 1 })).issues, [issueAt('h')])
      }
    },

    "a schema may be a function, as ArkType's are"(subject) {
      const Shape = subject.family('Shape', { circle: subject.kind(Object.assign(() => undefined, numberIn('r'))) })
      equal(Shape.data(Shape.make('circle', { r: 1 })).r, 1)
      throws(subject, 'INVALID_FIELDS', () => Shape.make('circle'))
    },

    'an asynchronous schema, or what is no schema, throws BAD_DEFINITION'(subject) {
      for (const bad of [schema(async (value) => ({ value })), { r: 'number' }]) {
        throws(subject, 'BAD_DEFINITION', () => subject.family('Shape', { circle: subject.kind(bad) }).make('circle'))
      }
    },
  },
}
