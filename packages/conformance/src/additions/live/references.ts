import { equal, same, throws } from '../../expect.ts'
import { shapes } from '../../fixtures.ts'
import type { Data, Handler, Subject } from '../../subject.ts'
import type { Topic } from '../../topic.ts'
import { collectionOf, sceneIn } from '../collections/subject.ts'
import { liveOf, packedOf } from '../packed/subject.ts'

function liveScene(subject: Subject) {
  const scene = sceneIn(subject, liveOf(subject))
  const { Shape, members, idOf } = scene
  return {
    ...scene,
    /** A reference to the data of the member that began with this `n`. */
    dataOf: (n: number) => Shape.data(members.get(idOf(n))),
    each: (handler: Handler) => subject.operation('each', Shape).cases({ _: handler }),
  }
}

export const references: Topic['rules'] = {
  'a write to whatever the collection gives out is stored'(subject) {
    const { Shape, members, above, left, each, dataOf } = liveScene(subject)
    const any = subject.operation('any', Shape, Shape).cases({ _: { _: () => true } })
    for (const value of [...members, ...members.filter(above, 0), ...members.findPairs(any).flat()]) {
      Shape.data(value).n += 10
    }
    for (const data of [...members.data(), ...(members.map(each((given) => given)) as Data[])]) data.n += 100
    Shape.data(members.find(above, 275)).n = 0
    dataOf(1).n = -1
    equal(left(), [-1, 0, 272, 273, 274, 275])
  },

  'a new field, or another type in a field, is stored for that member alone'(subject) {
    const { Shape, members, idOf, dataOf } = liveScene(subject)
    const [one, other] = [dataOf(2), dataOf(4)]
    const odd = ['__proto__', 'constructor', '7', '']
    const many = Array.from({ length: 300 }, (_, at) => `f${at}`)
    equal([one.n, one.name], [2, undefined])
    Object.assign(one, { n: 'two', name: undefined, r: -0 })
    for (const name of [...odd, ...many]) one[name] = name
    const added = Object.fromEntries([...odd, ...many].map((name) => [name, name]))
    equal(Shape.toPlain(members.get(idOf(2))), { kind: 'circle', n: 'two', name: undefined, r: -0, ...added })
    equal([one.f299, one.constructor, other.f299, other.n], ['f299', 'constructor', undefined, 4])
    equal(Shape.toPlain(members.get(idOf(4))), { kind: 'circle', n: 4 })
  },

  'a write that cannot be stored throws'(subject) {
    const { dataOf } = liveScene(subject)
    dataOf(2).kind = 'circle'
    throws(subject, 'WRONG_KIND', () => (dataOf(2).kind = 'rect'), 'set')
    throws(subject, 'INVALID_FIELDS', () => Object.assign(dataOf(2), { [Symbol('mine')]: 1 }), 'mine')
  },

  'a reference is a value of the family'(subject) {
    const { Shape, members, idOf, above, left } = liveScene(subject)
    const square = members.get(idOf(3))
    const meet = subject.operation('meet', Shape, Shape).cases({ _: { _: () => 0, named: (a, b) => a.n * b.n } })
    equal([Shape.has(square), Shape.kindOf(square), Shape.is(square, 'named')], [true, 'square', true])
    equal([above(square, 2), meet(members.get(idOf(2)), square)], [true, 6])
    same(Shape.from(square), square, 'what from gives')
    equal(collectionOf(subject)(Shape, [square]).grouped().count(above, 2), 1)
    Shape.data(members.get(members.add(square))).n = 7
    equal([members.idOf(square), members.delete(square), left()], [idOf(3), true, [1, 2, 4, 5, 6, 7]])
  },

  'a reference follows its member when rows move and columns grow'(subject) {
    const { members, make, idOf, dataOf } = liveScene(subject)
    const last = dataOf(4)
    members.delete(idOf(2))
    for (let n = 0; n < 3000; n++) members.add(make('circle', 10))
    last.n += 40
    equal([dataOf(4).n, members.only('circle').sum((value) => +(members.idOf(value) === idOf(4)))], [44, 1])
  },

  'once its member is deleted, replaced or cleared away, a reference throws and reaches no other'(subject) {
    const { Shape, members, make, idOf, dataOf, left } = liveScene(subject)
    const [deleted, replaced, returned, cleared] = [dataOf(2), dataOf(1), dataOf(3), dataOf(4)]
    const value = members.get(idOf(2))
    const expectGone = (data: Data, n: number) => {
      throws(subject, 'UNKNOWN_ID', () => data.n, `id ${idOf(n)}`)
      throws(subject, 'UNKNOWN_ID', () => (data.n = 0))
      throws(subject, 'UNKNOWN_ID', () => (data.unheardOf = 0))
      equal([members.idOf(data), members.delete(data)], [undefined, false])
    }
    members.delete(idOf(2))
    members.set(idOf(1), make('rect', 10))
    members.set(idOf(3), make('circle', 0)).set(idOf(3), make('square', 30))
    expectGone(deleted, 2)
    expectGone(replaced, 1)
    expectGone(returned, 3)
    throws(subject, 'UNKNOWN_ID', () => Shape.toPlain(value))
    throws(subject, 'UNKNOWN_ID', () => members.add(value))
    equal(left(), [4, 5, 6, 10, 30])
    members.clear()
    members.add(make('circle', 8))
    expectGone(cleared, 4)
  },

  'set with a reference to the same member changes nothing'(subject) {
    const { Shape, members, each, left } = liveScene(subject)
    const raiseAll = () => {
      for (const [id, value] of members.entries()) members.set(id, (Shape.data(value).n++, value))
    }
    members.forEach(each((data) => (raiseAll(), (data.n += 100))))
    equal(left(), [107, 108, 109, 110, 111, 112])
  },

  'a running handler goes on with a member that has gone, and sees what a nested pass wrote to it'(subject) {
    for (const create of [liveOf(subject), packedOf(subject)]) {
      const { Shape } = shapes(subject)
      const members = create(Shape, [Shape.make('circle', { n: 5 })])
      const blast = subject
        .operation('blast', Shape)
        .cases({ _: (data) => ((data.n = 0), members.delete(data), data.n--) })
      const act = subject.operation('act', Shape).cases({ _: (data) => (members.forEach(blast), data.n) })
      equal([members.map(act), members.size], [[-1], 0])
    }
  },

  'toPlain, JSON, destructuring and make show its fields, and a spread is refused'(subject) {
    const { Shape, members, idOf, dataOf } = liveScene(subject)
    const value = members.get(idOf(2))
    const { kind, n } = dataOf(2)
    const made = Shape.make('circle', dataOf(2))
    for (const shown of [Shape.toPlain(value), JSON.parse(JSON.stringify(value)), { kind, n }, Shape.toPlain(made)]) {
      equal(shown, { kind: 'circle', n: 2 })
    }
    throws(subject, 'UNKNOWN_KIND', () => Shape.from({ ...dataOf(2), kind: 'circle' }), 'spread')
    throws(subject, 'UNKNOWN_KIND', () => Shape.make('circle', { ...dataOf(2), r: 1 }), 'spread')
  },

  'a reference that is assigned onto another does not turn that into its own member'(subject) {
    const { dataOf, left } = liveScene(subject)
    const target = Object.assign(dataOf(2), dataOf(4))
    throws(subject, 'UNKNOWN_KIND', () => (target.n = 0), 'Object.assign')
    equal(left(), [1, 2, 3, 4, 5, 6])
  },

  'handlers and plain functions get exactly the further arguments, and may run across sorts'(subject) {
    const { Shape, members, each, make, left } = liveScene(subject)
    const pair = subject.operation('pair', Shape, Shape).cases({ _: { _: (_a, _b, ...rest) => void seen.push(rest) } })
    let seen: unknown[]
    for (const further of [[], [1], [1, 2], [1, 2, 3], [1, 2, 3, 4]]) {
      seen = []
      members.only('circle').forEachPair(pair, ...further)
      seen.push(
        members.map(
          each((_data, ...rest) => rest),
          ...further,
        )[0],
        members.map((_value, ...rest) => rest, ...further)[0],
      )
      equal(seen, [further, further, further])
    }
    const add = subject.operation('add', Shape, Shape).cases({ _: { _: (one, other) => (one.n += other.n) } })
    for (const create of [collectionOf, packedOf, liveOf])
      members.forEachAcross(create(subject)(Shape, [make('rect', 10)]), add)
    equal(left(), [31, 32, 33, 34, 35, 36])
  },

  'a reference may be of a kind that an open family has gained'(subject) {
    const { Shape, circle } = shapes(subject, { open: true })
    const members = liveOf(subject)(Shape, [circle])
    const Wider = Shape.extend({ ring: subject.kind().is('circle') })
    const ring = members.get(members.widen(Wider).add(Wider.make('ring', { r: 2 })))
    Wider.as(ring, 'circle').r++
    equal(members.sum(subject.operation('r', Shape).partial({ circle: ({ r }) => r })), 4)
  },

  "columns gives each row's id, in both modes"(subject) {
    for (const create of [liveOf(subject), packedOf(subject)]) {
      const { Shape, members, make, idOf } = sceneIn(subject, create)
      for (const edit of [() => 0, () => members.add(make('circle', 7)), () => members.delete(idOf(2))]) {
        edit()
        const { ids, fields } = members.columns('circle')
        equal(
          ids.map((id) => Shape.data(members.get(id)).n),
          [...fields.n!],
        )
        equal(Reflect.set(ids, 0, 99), false, 'whether the ids can be written to')
      }
      equal(create(Shape).columns('circle').ids, [])
    }
  },
}
