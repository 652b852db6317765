import { equal, same, throws, thrownBy } from '../../expect.ts'
import { nonValues, shapes } from '../../fixtures.ts'
import { isBuiltIn } from '../../realm.ts'
import type { Topic } from '../../topic.ts'
import { listed } from '../collections/saving.ts'
import { collectionOf, sceneIn } from '../collections/subject.ts'
import { packedOf } from './subject.ts'

export const storing: Topic['rules'] = {
  'add and set copy the fields shallowly, and what comes out is a copy'(subject) {
    const { Shape, members, above, left, idOf } = sceneIn(subject, packedOf(subject))
    const list: unknown[] = []
    const value = Shape.make('circle', { n: 7, list })
    const id = members.add(value)
    members.set(idOf(1), value)
    const any = subject.operation('any', Shape, Shape).cases({ _: { _: () => true } })
    const copies = [
      members.get(id),
      members.find(above, 0),
      ...members.filter(above, 0),
      ...members.findPairs(any).flat(),
    ]
    for (const copy of [value, ...copies, ...members]) Shape.data(copy).n = -1
    for (const data of members.data()) data.n = -1
    equal(left(), [2, 3, 4, 5, 6, 7, 7])
    same(Shape.data(members.get(id)).list, list, 'a nested object')
  },

  'it is always grouped'(subject) {
    const { Shape, members } = sceneIn(subject, packedOf(subject))
    equal(Array.from(members, Shape.kindOf), ['circle', 'circle', 'rect', 'rect', 'square', 'square'])
  },

  'whatever goes in comes out equal'(subject) {
    const { Shape } = shapes(subject)
    const wide = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`f${at}`, at / 2]))
    const odd = JSON.parse('{ "__proto__": 1, "constructor": 2, "7": 3, "": 4 }') as object
    const fields = [
      { x: -0 },
      { x: Number.NaN },
      { x: 2 ** 53 },
      { x: 'text' },
      { x: undefined },
      {},
      { x: 1, y: null },
    ]
    const all = [...fields, { y: 1n, x: true }, wide, odd]
    for (const order of [all, all.toReversed()]) {
      const members = packedOf(subject)(Shape)
      const expected = new Map<number, object>()
      const compare = () => {
        for (const [id, each] of expected) equal(Shape.toPlain(members.get(id)), { kind: 'circle', ...each })
      }
      for (const each of order) {
        expected.set(members.add(Shape.make('circle', each)), each)
        compare()
      }
      members.forEach(subject.operation('look', Shape).cases({ _: (data) => Object.keys(data) }))
      for (const id of expected.keys()) {
        members.set(id, Shape.make('circle', { z: 1 }))
        expected.set(id, { z: 1 })
        compare()
        members.delete(id)
        expected.delete(id)
        compare()
      }
    }
  },

  'a value that is refused changes nothing'(subject) {
    const { Shape, members, idOf } = sceneIn(subject, packedOf(subject))
    const before = listed(Shape, members)
    for (const stranger of nonValues()) {
      throws(subject, 'UNKNOWN_KIND', () => members.add(stranger))
      throws(subject, 'UNKNOWN_KIND', () => members.set(idOf(1), stranger))
    }
    const broken = Shape.make('rect', { n: 'text', more: 1 })
    Object.defineProperty(Shape.data(broken), 'last', { enumerable: true, get: () => JSON.parse('{') })
    thrownBy(() => members.add(broken))
    for (const n of [1, 2]) thrownBy(() => members.set(idOf(n), broken))
    throws(subject, 'UNKNOWN_ID', () => members.set(-1, Shape.make('rect')))
    throws(subject, 'BAD_DEFINITION', () => packedOf(subject)(Shape, 5))
    equal(listed(Shape, members), before)
    equal(Shape.toPlain(members.get(members.add(Shape.make('rect', { n: 7 })))), { kind: 'rect', n: 7 })
  },

  'it takes the kinds that an open family gains'(subject) {
    const { Shape, circle } = shapes(subject, { open: true })
    const members = packedOf(subject)(Shape, [circle])
    const Wider = Shape.extend({ ring: subject.kind().is('circle') })
    members.widen(Wider).add(Wider.make('ring', { r: 2 }))
    equal(members.only('circle').sum(subject.operation('r', Shape).partial({ circle: ({ r }) => r })), 3)
  },

  'columns gives live columns of exactly the size'(subject) {
    const { Shape, members, idOf } = sceneIn(subject, packedOf(subject))
    const id = members.add(Shape.make('circle', { n: 7, name: 'seven' }))
    members.delete(idOf(2))
    const { size, fields } = members.columns('circle')
    const { n, name } = fields
    equal([size, isBuiltIn(n, 'Float64Array'), n!.length, Array.isArray(name), name!.length], [2, true, 2, true, 2])
    const at = [...n!].indexOf(7)
    n![at] = 8
    name![at] = 'eight'
    equal(Shape.toPlain(members.get(id)), { kind: 'circle', n: 8, name: 'eight' })
    members.forEach(subject.operation('double', Shape).cases({ _: (data) => (data.n *= 2) }))
    equal(n![at], 16)
    equal(packedOf(subject)(Shape).columns('circle').size, 0)
    throws(subject, 'UNKNOWN_KIND', () => members.columns('circel'), 'circle')
    throws(subject, 'UNKNOWN_KIND', () => members.columns('named'), 'trait')
  },

  'the two sorts of collection share one saved form'(subject) {
    const { Shape, members, idOf } = sceneIn(subject, collectionOf(subject))
    members.delete(idOf(3))
    const packed = packedOf(subject)(Shape, JSON.parse(JSON.stringify(members)))
    equal(collectionOf(subject)(Shape, JSON.parse(JSON.stringify(packed))).toJSON(), members.toJSON())
  },

  'a pass runs across the two sorts, either way'(subject) {
    const { Shape, members, left, make } = sceneIn(subject, packedOf(subject))
    const ordinary = collectionOf(subject)(Shape, [make('circle', 10)])
    const add = subject.operation('add', Shape, Shape).cases({ _: { _: (one, other) => (one.n += other.n) } })
    members.forEachAcross(ordinary, add)
    ordinary.forEachAcross(members, add)
    equal([left(), Shape.data([...ordinary][0]).n], [[11, 12, 13, 14, 15, 16], 91])
  },
}
