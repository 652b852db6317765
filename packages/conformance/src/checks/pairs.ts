import { equal, same, throws } from '../expect.ts'
import { flatKinds, scene } from '../fixtures.ts'
import type { Data } from '../subject.ts'
import type { Topic } from '../topic.ts'

export const pairs: Topic = {
  section: '3. Collections',
  rules: {
    'forEachPair meets each unordered pair once, the earlier member first'(subject) {
      const { Shape, members } = scene(subject)
      const met: string[] = []
      const note = subject.operation('note', Shape, Shape).cases({ _: { _: (a, b) => met.push(`${a.n}${b.n}`) } })
      members.forEachPair(note)
      equal(met.splice(0).join(' '), '12 13 14 15 16 23 24 25 26 34 35 36 45 46 56')
      members.only('rect').forEachPair(note)
      equal(met.join(' '), '13 15 16 35 36 56')
    },

    'in a grouped view, each pair comes once, with the member earlier in that view first'(subject) {
      const { Shape, members } = scene(subject)
      const met: string[] = []
      const note = subject.operation('note', Shape, Shape).cases({ _: { _: (a, b) => met.push(`${a.n}${b.n}`) } })
      members.grouped().forEachPair(note)
      equal(met.sort().join(' '), '13 15 16 21 23 24 25 26 36 41 43 45 46 53 56')
    },

    'findPairs returns the pairs of values with a truthy result'(subject) {
      const { Shape, members, values, numbers } = scene(subject)
      const addUp = subject.operation('addUp', Shape, Shape).cases({
        _: { _: (a, b, total: unknown) => (a.n + b.n === total ? 'yes' : '') },
      })
      const found = members.findPairs(addUp, 7)
      equal(found.map(numbers), [
        [1, 6],
        [2, 5],
        [3, 4],
      ])
      same(found[0]?.[1], values[5], 'a value in a pair')
      equal(members.grouped().findPairs(addUp, 7).map(numbers).sort(), [
        [1, 6],
        [2, 5],
        [4, 3],
      ])
      equal(
        subject.collection(Shape, [values[0]]).findPairs(() => true),
        [],
      )
    },

    'pair passes swap and flip for a symmetric operation, and keep the order of the pair'(subject) {
      const { Shape, members, numbers } = scene(subject)
      const smaller = subject
        .operation('smaller', Shape, Shape)
        .symmetric((result) => !result)
        .cases({ square: { circle: (a, b) => a.n < b.n }, _: { _: () => false } })
      equal(members.findPairs(smaller).map(numbers), [
        [2, 3],
        [2, 6],
        [3, 4],
        [4, 6],
      ])
      equal(members.grouped().findPairs(smaller).map(numbers).sort(), [
        [2, 3],
        [2, 6],
        [4, 6],
      ])
    },

    'pair passes hand on exactly their further arguments, and take a plain function of values'(subject) {
      const { Shape, members, values } = scene(subject)
      const met: unknown[] = []
      const note = (...args: unknown[]) => met.push(args)
      const op = subject.operation('note', Shape, Shape).cases({ _: { _: note } })
      const pair = [values[1], values[3]]
      for (const [callee, heads] of [
        [op, pair.map((value) => Shape.data(value))],
        [note, pair],
      ] as const) {
        for (const view of [members.only('circle'), members.only('circle').grouped()]) {
          for (const further of [[], [1], [1, undefined, 3, 4, 5]]) {
            view.forEachPair(callee, ...further)
            view.findPairs(callee, ...further)
            subject.collection(Shape, [pair[0]]).forEachAcross(subject.collection(Shape, [pair[1]]), callee, ...further)
            equal(
              met.splice(0),
              Array.from({ length: 3 }, () => [...heads, ...further]),
            )
          }
        }
      }
    },

    'a pair pass needs cases only for the pairs that it meets'(subject) {
      const { Shape, make } = scene(subject)
      const meet = subject.operation('meet', Shape, Shape).partial({ circle: { rect: () => true } })
      const members = subject.collection(Shape, [make('circle', 1), make('rect', 2)])
      equal([members.findPairs(meet).length, members.grouped().findPairs(meet).length], [1, 1])
      members.add(make('rect', 3))
      for (const view of [members, members.grouped()]) throws(subject, 'MISSING_CASE', () => view.forEachPair(meet))
    },

    'forEachAcross meets each member with each member of a view of any family, row by row'(subject) {
      const { Shape, members } = scene(subject)
      const Pen = subject.family('Pen', flatKinds(subject, ['ink', 'chalk']), { tag: 'type' })
      const pens = subject.collection(Pen, [Pen.make('chalk'), Pen.make('ink')])
      const met: string[] = []
      const draw = subject.operation('draw', Shape, Pen).cases({
        _: { ink: (shape) => met.push(`${shape.n}i`), chalk: (shape) => met.push(`${shape.n}c`) },
      })
      const rects = members.only('rect')
      rects.forEachAcross(pens, draw)
      const expected = ['1c', '1i', '3c', '3i', '5c', '5i', '6c', '6i']
      equal(met.splice(0), expected)
      for (const [left, right] of [
        [rects.grouped(), pens],
        [rects, pens.grouped()],
        [rects.grouped(), pens.grouped()],
      ] as const) {
        left.forEachAcross(right, draw)
        equal(met.splice(0).sort(), expected)
      }
    },

    'forEachAcross of a view with itself meets every ordered pair'(subject) {
      const { Shape, members } = scene(subject)
      const met: string[] = []
      const note = (a: Data, b: Data) => met.push(`${a.n}${b.n}`)
      const circles = members.only('circle')
      circles.forEachAcross(circles, subject.operation('note', Shape, Shape).cases({ _: { _: note } }))
      equal(met, ['22', '24', '42', '44'])
    },
  },
}
