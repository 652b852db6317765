import { equal, same, thrownBy, throws } from '../../expect.ts'
import { contents } from '../../fixtures.ts'
import type { Family, FamilyOptions, Subject } from '../../subject.ts'
import type { Topic } from '../../topic.ts'
import {
  chain,
  familyUnder,
  literal,
  nested,
  number,
  object,
  orElse,
  schema,
  times,
  unchecked,
  union,
  waysIn,
  type Fields,
} from './toy-schemas.ts'

/** Expects these fields from every way in, and the input as it was. */
function gives(family: Family, name: string, input: Fields, output: Fields): void {
  const before = JSON.stringify(input)
  for (const enter of waysIn(family, name, input)) equal(contents(family, enter()), { kind: name, ...output })
  equal(JSON.stringify(input), before, 'the input afterwards')
}

function refuses(subject: Subject, family: Family, name: string, input: Fields, ...fields: string[]): void {
  for (const enter of waysIn(family, name, input)) {
    const { issues = [] } = throws(subject, 'INVALID_FIELDS', enter, name)
    equal(
      issues.flatMap((issue) => (issue as { path: string[] }).path),
      fields,
      'the fields at fault',
    )
  }
}

/** The two families in which one of the schemas is the other's parent. */
const eitherWay = (subject: Subject, one: unknown, other: unknown) => [
  chain(subject, one, other),
  chain(subject, other, one),
]

const wholeSchemas: Topic['rules'] = {
  "a family's schema sees the tagged object, and its output is the data"(subject) {
    const Event = familyUnder(subject, union({ click: { x: times(2), y: orElse(0) }, quit: {} }), 'click', 'quit')
    gives(Event, 'click', { x: 1, isAdmin: true }, { x: 2, y: 0 })
    gives(Event, 'click', { x: 0, y: 0, isAdmin: true }, { x: 0, y: 0 })
    gives(Event, 'quit', { x: 1 }, {})
    refuses(subject, Event, 'click', { x: 'far' }, 'x')
    throws(subject, 'UNKNOWN_KIND', () => Event.from({ kind: 'clack' }), 'clack')
  },

  "a family's schema and a kind's both run"(subject) {
    const options = { schema: union({ click: { x: times(2), y: number } }) } as FamilyOptions
    const Event = subject.family('Event', { click: subject.kind(object({ y: times(3) }, 'keep')) }, options)
    gives(Event, 'click', { x: 1, y: 1, isAdmin: true }, { x: 2, y: 3 })
    refuses(subject, Event, 'click', { y: 1 }, 'x')
  },

  "a family's schema must be a schema, and keep the tag"(subject) {
    throws(subject, 'BAD_DEFINITION', () => familyUnder(subject, { x: 'number' }, 'click'), 'Event')
    const Event = familyUnder(
      subject,
      schema(() => ({ value: { kind: 'quit' } })),
      'click',
      'quit',
    )
    for (const enter of waysIn(Event, 'click', {})) throws(subject, 'WRONG_KIND', enter, 'click')
  },
}

const kindSchemas: Topic['rules'] = {
  "a kind's schema may name the tag, and then what it strips is gone"(subject) {
    const Shot = subject.family('Shot', { hit: subject.kind(object({ kind: literal('hit'), score: number })) })
    refuses(subject, Shot, 'hit', { score: 'high' }, 'score')
    gives(Shot, 'hit', { score: 1, isAdmin: true }, { score: 1 })
  },

  'a field is kept if it may belong to a parent that has no schema'(subject) {
    gives(chain(subject, undefined, object({ kind: literal('low') })), 'low', { id: 1 }, { id: 1 })
  },

  'a strict schema lets through the fields of the schemas above and below it, and no others'(subject) {
    for (const unknown of ['strip', 'keep', 'refuse'] as const) {
      for (const Row of eitherWay(subject, object({ id: number }, unknown), object({ age: orElse(0) }, 'refuse'))) {
        gives(Row, 'low', { id: 1 }, { id: 1, age: 0 })
        refuses(subject, Row, 'low', { id: 1, age: 2, isAdmin: true }, 'isAdmin')
        refuses(subject, Row, 'low', { id: 'one', age: 2 }, 'id')
      }
    }
  },

  "a schema's output counts in full, with what it removes"(subject) {
    const only = (one: unknown) => subject.family('Row', { row: subject.kind(one) })
    const user = only(object({ user: nested({ age: number }) }))
    gives(user, 'row', { user: { age: 1, isAdmin: true } }, { user: { age: 1 } })
    const lists = only(object({ ids: (ids) => (Array.isArray(ids) ? [...new Set(ids)] : []) }))
    gives(lists, 'row', { ids: [1, 2, 1] }, { ids: [1, 2] })
    gives(lists, 'row', { ids: { first: 1 } }, { ids: [] })
    const renaming = only(schema(({ password }) => ({ value: { length: String(password).length } })))
    gives(renaming, 'row', { password: 'abc', note: 'kept' }, { length: 3, note: 'kept' })
  },

  'no schema undoes what another did to a field'(subject) {
    const changing = object({ n: times(100), unit: orElse('m'), user: nested({ age: times(2) }) })
    const passing = object({ n: number, unit: (unit) => unit, user: nested({ age: number }, 'keep') }, 'keep')
    for (const Row of eitherWay(subject, changing, passing)) {
      gives(Row, 'low', { n: 2, user: { age: 1, isAdmin: true } }, { n: 200, unit: 'm', user: { age: 2 } })
    }
  },

  'a change that two schemas share is made once, and different changes are made in turn'(subject) {
    const high = object({ shared: times(100), n: times(2), port: orElse(80) })
    const low = object({ shared: times(100), n: (n) => Number(n) + 1, port: orElse(443) })
    gives(chain(subject, high, low), 'low', { shared: 2, n: 5 }, { shared: 200, n: 11, port: 443 })
  },

  'a nested field that one schema requires is not lost to another that does not know it'(subject) {
    for (const Row of eitherWay(
      subject,
      object({ at: nested({ x: times(2) }) }),
      object({ at: nested({ y: number }) }),
    )) {
      gives(Row, 'low', { at: { x: 1, y: 1, z: 1 } }, { at: { x: 2, y: 1 } })
    }
  },

  'what a schema throws reaches the caller'(subject) {
    const cause = new SyntaxError('no JSON')
    const throwing = schema(() => {
      throw cause
    })
    for (const enter of waysIn(chain(subject, undefined, throwing), 'low', {}))
      same(thrownBy(enter), cause, 'the error')
  },
}

const prices = (subject: Subject) => [
  chain(subject, object({ cents: times(100) }), undefined),
  familyUnder(subject, union({ low: { cents: times(100) } }), 'low'),
]

const waysBack: Topic['rules'] = {
  'unchecked runs no schema, and still checks the tag'(subject) {
    for (const Line of prices(subject)) {
      for (const cents of [200, 'many']) {
        for (const enter of waysIn(unchecked(Line), 'low', { cents }))
          equal(contents(Line, enter()), { kind: 'low', cents })
      }
      throws(subject, 'UNKNOWN_KIND', () => unchecked(Line).from({ kind: 'lwo' }), 'lwo')
      throws(subject, 'UNKNOWN_KIND', () => unchecked(Line).make('lwo'), 'lwo')
    }
  },

  'from leaves alone a value that a schema or unchecked gave, behind a proxy too'(subject) {
    for (const Line of prices(subject)) {
      for (const enter of [...waysIn(Line, 'low', { cents: 2 }), ...waysIn(unchecked(Line), 'low', { cents: 200 })]) {
        const value = enter()
        for (const { from } of [Line, unchecked(Line)]) {
          same(Line.data(from(value)), Line.data(value), 'from(value)')
          same(Line.data(from(Line.data(value))), Line.data(value), 'from(data)')
          equal(Line.data(from(new Proxy(Object(value), {}))).cents, 200)
        }
      }
    }
  },

  'data that has been through unchecked.from is not thereby trusted'(subject) {
    for (const Line of prices(subject)) {
      const data = { kind: 'low', cents: 'many' }
      unchecked(Line).from(data)
      throws(subject, 'INVALID_FIELDS', () => Line.from(data))
    }
  },
}

export const topics: readonly Topic[] = [wholeSchemas, kindSchemas, waysBack].map((rules) => ({
  section: 'D. Schemas',
  rules,
}))
