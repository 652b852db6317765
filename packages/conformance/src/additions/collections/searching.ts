import { equal, same, thrownBy } from '../../expect.ts'
import { nonValues } from '../../fixtures.ts'
import { sceneIn, type SharedRules } from './subject.ts'

export const searching: SharedRules = {
  'find, some, every and count answer as an array does, on every view'(subject, create) {
    const { Shape, members, above, numbers } = sceneIn(subject, create)
    const plain = (value: unknown, limit: unknown) => above(value, limit)
    for (const view of [members, members.grouped(), members.only('rect'), members.only('circle'), create(Shape)]) {
      const all = numbers(view)
      for (const op of [above, plain]) {
        for (const limit of [0, 3, 6]) {
          const holds = (n: number) => n > limit
          const found = view.find(op, limit)
          equal(found && Shape.data(found).n, all.find(holds), 'find')
          equal(view.some(op, limit), all.some(holds), 'some')
          equal(view.every(op, limit), all.every(holds), 'every')
          equal(view.count(op, limit), all.filter(holds).length, 'count')
        }
      }
    }
  },

  'find, some and every stop at the answer'(subject, create) {
    const { Shape, make } = sceneIn(subject, create)
    const members = create(
      Shape,
      Array.from({ length: 20 }, (_, n) => make(n < 10 ? 'circle' : 'rect', n)),
    )
    for (const method of ['find', 'some', 'every'] as const) {
      for (let last = 1; last < 13; last++) {
        let calls = 0
        members[method](
          subject.operation('last', Shape).cases({ _: () => (++calls === last) !== (method === 'every') }),
        )
        equal(calls, last, `the calls in ${method}`)
      }
    }
  },

  "deleteWhere deletes a view's matching members from the collection, and counts them"(subject, create) {
    const { members, above, left, idOf } = sceneIn(subject, create)
    equal(members.only('rect').deleteWhere(above, 3), 2)
    equal([left(), members.size, members.get(idOf(5))], [[1, 2, 3, 4], 4, undefined])
    equal(members.deleteWhere(above, 9), 0)
    equal(members.grouped().deleteWhere(above, 0), 4)
    equal(members.size, 0)
  },

  'deleteWhere leaves the collection whole when a handler throws'(subject, create) {
    const { Shape, members, left } = sceneIn(subject, create)
    const failing = subject.operation('failing', Shape).cases({ _: () => true, square: () => JSON.parse('{') })
    thrownBy(() => members.deleteWhere(failing))
    equal(members.size, left().length)
    equal(members.only('square').size, 2)
  },

  'a handler can name and delete its own member'(subject, create) {
    const { Shape, members, idOf, left } = sceneIn(subject, create)
    const cull = subject.operation('cull', Shape).cases({
      _(data) {
        equal(members.idOf(data), idOf(data.n), 'idOf')
        if (data.n % 2)
          equal([members.delete(data), members.delete(data), members.idOf(data)], [true, false, undefined])
      },
    })
    members.forEach(cull)
    equal(left(), [2, 4, 6])
  },

  'a handler in a pair pass can delete either member'(subject, create) {
    const { Shape, members, left } = sceneIn(subject, create)
    const annihilate = subject.operation('annihilate', Shape, Shape).cases({
      _: { _: (one, other) => one.n + other.n === 5 && members.delete(one) && members.delete(other) },
    })
    members.forEachPair(annihilate)
    equal(left(), [5, 6])
  },

  'what find, filter, findPairs and iteration give is enough to delete the member'(subject, create) {
    const { Shape, members, above, left, idOf } = sceneIn(subject, create)
    for (const [id, value] of members.entries()) equal([members.idOf(value), members.idOf(Shape.data(value))], [id, id])
    equal(members.idOf(members.find(above, 5)), idOf(6))
    for (const value of members.filter(above, 4)) equal(members.delete(value), true)
    const adding = subject.operation('adding', Shape, Shape).cases({ _: { _: (one, other) => one.n + other.n === 3 } })
    for (const value of members.findPairs(adding).flat()) equal(members.delete(value), true)
    equal(left(), [3, 4])
  },

  "idOf and delete know neither an equal value, another collection's member, nor a non-value"(subject, create) {
    const { Shape, members, make } = sceneIn(subject, create)
    const [foreign] = create(Shape, [make('rect', 1)])
    for (const stranger of [make('rect', 1), foreign, ...nonValues().filter((x) => typeof x !== 'number')]) {
      same(members.idOf(stranger), undefined, 'idOf')
      equal(members.delete(stranger), false, 'delete')
    }
    equal(members.size, 6)
  },
}
