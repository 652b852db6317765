import { equal, throws } from '../expect.ts'
import { flatKinds, shapes } from '../fixtures.ts'
import type { Topic } from '../topic.ts'

const awkwardNames = [
  'constructor',
  'toString',
  '__proto__',
  'hasOwnProperty',
  'prototype',
  'accept',
  '',
  'a,b',
  'a',
  'b',
  `'"\`\\\n\${x}`,
  '形',
]
const awkwardFields = [
  'accept',
  'constructor',
  'value',
  '__proto__',
  'toString',
  'toJSON',
  'data',
  'table',
  'index',
  'length',
  'hasOwnProperty',
  '_',
  '',
  'a-b',
]

export const names: Topic = {
  section: '1. Families',
  rules: {
    'any string but _ names a kind'(subject) {
      const Odd = subject.family('Odd', flatKinds(subject, awkwardNames))
      const table = (prefix: string) => Object.fromEntries(awkwardNames.map((name) => [name, () => prefix + name]))
      const which = subject.operation('which', Odd).cases(table(''))
      const both = subject
        .operation('both', Odd, Odd)
        .cases(Object.fromEntries(awkwardNames.map((name) => [name, table(`${name}|`)])))
      const values = awkwardNames.map((name) => Odd.make(name))
      const members = subject.collection(Odd, values)
      equal(Odd.kinds, awkwardNames)
      equal(
        values.map((value) => Odd.kindOf(JSON.parse(JSON.stringify(value), Odd.reviver))),
        awkwardNames,
      )
      equal(
        values.map((value) => which(value)),
        awkwardNames,
      )
      equal(members.grouped().map(which), awkwardNames)
      equal(
        awkwardNames.flatMap((name) => members.only(name).map(which)),
        awkwardNames,
      )
      equal(
        values.flatMap((a) => values.map((b) => both(a, b))),
        awkwardNames.flatMap((a) => awkwardNames.map((b) => `${a}|${b}`)),
      )
    },

    'any string but _ names a trait'({ family, kind, trait, operation }) {
      for (const name of awkwardNames) {
        const Odd = family('Odd', { [name]: trait(), under: kind().is(name) })
        equal(operation('which', Odd).cases({ [name]: () => name })(Odd.make('under')), name)
      }
    },

    '_ names no kind or trait'(subject) {
      throws(subject, 'BAD_DEFINITION', () => subject.family('Odd', { _: subject.kind() }))
      throws(subject, 'BAD_DEFINITION', () => subject.family('Odd', { _: subject.trait(), a: subject.kind() }))
    },

    'what every object inherits is neither a kind nor a case'(subject) {
      const { Shape, width } = shapes(subject)
      for (const name of ['constructor', 'toString', '__proto__']) {
        throws(subject, 'UNKNOWN_KIND', () => Shape.make(name))
        throws(subject, 'UNKNOWN_KIND', () => Shape.from({ kind: name }))
        throws(subject, 'UNKNOWN_KIND', () => width({ kind: name }))
        const Odd = subject.family('Odd', flatKinds(subject, [name, 'plain']))
        throws(subject, 'MISSING_CASE', () => subject.operation('which', Odd).cases({ plain: () => 1 }))
      }
    },

    'any string names a field'(subject) {
      const { Shape, width } = shapes(subject)
      const both = subject.operation('both', Shape, Shape).cases({ _: { _: (a, b) => a.r + b.r } })
      for (const field of awkwardFields) {
        const plain = { kind: 'circle', r: 1, [field]: { held: field } }
        for (const value of [Shape.make('circle', { r: 1, [field]: { held: field } }), Shape.from(plain)]) {
          const what = `with a field named '${field}'`
          equal(Object.entries(Shape.data(value)), Object.entries(plain), `the data ${what}`)
          equal(Shape.toPlain(value), plain, `toPlain ${what}`)
          equal(JSON.stringify(value), JSON.stringify(plain), `the JSON ${what}`)
          const sum = subject.collection(Shape, [value]).grouped().sum(width)
          equal([Shape.kindOf(value), width(value), both(value, value), sum], ['circle', 2, 2, 2], `calls ${what}`)
        }
      }
    },

    "any string names the tag's field"(subject) {
      for (const tag of awkwardFields) {
        const Odd = subject.family('Odd', flatKinds(subject, ['a', 'b']), { tag })
        const which = subject.operation('which', Odd).cases({ a: () => 'a', b: () => 'b' })
        equal([which(Odd.make('a')), which(Odd.from({ [tag]: 'b' }))], ['a', 'b'], `calls with the tag in '${tag}'`)
        equal(Odd.toPlain(Odd.make('a')), { [tag]: 'a' })
      }
    },

    "identity never rests on a function's name"(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const minified = (result: number) => Object.defineProperty(() => result, 'name', { value: 'e' })
      const first = subject.operation('same', Shape).cases({ circle: minified(1), rect: minified(2) })
      const second = subject.operation('same', Shape).cases({ circle: minified(3), rect: minified(4) })
      const members = subject.collection(Shape, [circle, rect]).grouped()
      equal([first(circle), first(rect), second(circle), second(rect)], [1, 2, 3, 4])
      equal([members.sum(first), members.sum(second)], [3, 7])
    },
  },
}
