import { equal, thrownBy } from '../../expect.ts'
import { heat } from '../../fixtures.ts'
import type { Data, Handler, Subject } from '../../subject.ts'
import type { Topic } from '../../topic.ts'
import { listed } from '../collections/saving.ts'
import { collectionOf, sceneIn, type Searchable } from '../collections/subject.ts'
import { packedOf } from './subject.ts'

const broken = (): never => JSON.parse('{') as never

/** Does the same to both sorts of collection, and expects the same members afterwards. */
function compareSorts(subject: Subject, act: (scene: ReturnType<typeof sceneIn<Searchable>>) => void): void {
  const [expected, actual] = [collectionOf(subject), packedOf(subject)].map((create) => {
    const scene = sceneIn(subject, create)
    act(scene)
    return listed(scene.Shape, scene.members).sort(([one], [other]) => one - other)
  })
  equal(actual, expected)
}

/** Each handler twice: as written, and behind a function that hands the data on. A strategy may tell them apart. */
const bothWays = (handlers: Handler[]) =>
  handlers.flatMap((handler): Handler[] => [handler, (...args) => handler(...args)])

export const handlers: Topic['rules'] = {
  "a handler's data can be spread, listed, stringified and kept"(subject) {
    const { Shape, members } = sceneIn(subject, packedOf(subject))
    const expected = Array.from(members, (value) => Shape.toPlain(value))
    const map = (handler: Handler) => members.map(subject.operation('look', Shape).cases({ _: handler }))
    equal(
      map((data) => ({ ...data })),
      expected,
    )
    equal(
      map(({ ...rest }) => rest),
      expected,
    )
    equal(
      map(({ kind, n }) => ({ kind, n })),
      expected,
    )
    equal(
      map((data) => Object.fromEntries(Object.entries(data))),
      expected,
    )
    equal(
      map((data) => JSON.parse(JSON.stringify(data))),
      expected,
    )
    const kept = map((data) => data) as Data[]
    const closures = map((data) => () => data.n) as (() => number)[]
    const getters = map((data) => ({
      get n() {
        return data.n
      },
    })) as Data[]
    members.deleteWhere((value) => Shape.data(value).n < 4)
    equal(
      kept.map((data) => ({ ...data })),
      expected,
    )
    for (const numbers of [closures.map((read) => read()), getters.map(({ n }) => n)]) {
      equal(
        numbers,
        expected.map(({ n }) => n),
      )
    }
  },

  'whatever a handler writes is stored: a number, another type, a new field, a deletion'(subject) {
    const writers: Handler[] = [
      (data) => (data.n = -0),
      (data) => data.n > 3 && Object.assign(data, { n: 'text' }),
      (data) => data.n > 3 && ((data.n = String(data.n) as never), (data.name = data.n + '!')),
      (data) => data.n % 2 && ((data.r = data.n), (data.r += 1)),
      (data) => (data.extra = undefined),
      (data) => data.n > 3 && delete (data as Partial<Data>).n,
    ]
    for (const writer of bothWays(writers)) {
      compareSorts(subject, ({ Shape, members }) =>
        members.forEach(subject.operation('write', Shape).cases({ _: writer })),
      )
    }
  },

  'a handler that has run often still has a new field stored'(subject) {
    compareSorts(subject, ({ Shape, members, make }) => {
      for (let n = 7; n < 60; n++) members.add(make('circle', n))
      const grow = subject.operation('grow', Shape).cases({ _: (data) => ++data.n > 350 && (data.name = 'grown') })
      heat(() => members.forEach(grow))
    })
  },

  'what a handler wrote before it threw is stored, in pair passes too'(subject) {
    for (const handler of bothWays([(data) => data.n === 4 && ((data.n = 40), broken())])) {
      compareSorts(subject, ({ Shape, members }) => {
        thrownBy(() => members.forEach(subject.operation('fail', Shape).cases({ _: handler })))
      })
    }
    compareSorts(subject, ({ Shape, members }) => {
      const fail: Handler = (one, other) =>
        one.n * other.n === 12 && one.n + other.n === 7 && (one.n++, other.n++, broken())
      thrownBy(() => members.forEachPair(subject.operation('fail', Shape, Shape).cases({ _: { _: fail } })))
    })
  },

  'a write to a member that the handler has deleted or replaced reaches no other'(subject) {
    for (const way of [0, 1]) {
      compareSorts(subject, ({ Shape, members, make, idOf }) => {
        const edit: Handler = (data) => {
          if (data.n < 3) members.delete(idOf(data.n))
          else if (data.n < 6) members.set(idOf(data.n), make('circle', 10 * data.n))
          data.n += 100
        }
        members.forEach(subject.operation('edit', Shape).cases({ _: bothWays([edit])[way]! }))
      })
    }
  },

  'a pair pass stores each call before the next, and may meet a member as both arguments'(subject) {
    compareSorts(subject, ({ Shape, members, idOf }) => {
      const count: Handler = (one, other) => {
        for (const { n, r } of [one, other]) equal(Shape.data(members.get(idOf(n))).r, r, 'what get gives')
        one.r = (one.r ?? 0) + 1
        other.r = (other.r ?? 0) + 1
      }
      const op = subject.operation('count', Shape, Shape).cases({ _: { _: count } })
      members.forEachPair(op)
      members.forEachAcross(members, op)
    })
  },

  'columns and handlers see the writes of each other, and lose none'(subject) {
    const { Shape, members } = sceneIn(subject, packedOf(subject))
    const circles = members.only('circle')
    const column = members.columns('circle').fields.n as Float64Array
    const reset: Handler = (data) => column.fill(data.kind.length)
    for (const handler of bothWays([reset])) {
      column.fill(0)
      circles.forEach(subject.operation('reset', Shape).cases({ _: handler }))
      equal([...column], [6, 6])
    }
    const seen: number[] = []
    const step: Handler = (one) => seen.push(column[0]! + column[1]!, one.n++)
    circles.forEachAcross(circles, subject.operation('step', Shape, Shape).cases({ _: { _: step } }))
    equal(seen, [12, 6, 13, 7, 14, 6, 15, 7])
  },

  'a handler gets exactly the further arguments that were passed'(subject) {
    const { Shape, members } = sceneIn(subject, packedOf(subject))
    const rest = subject.operation('rest', Shape).cases({ _: (_data, ...further) => further })
    const named = subject
      .operation('named', Shape)
      .cases({ _: (_data, first, second, third) => [first, second, third] })
    for (const further of [[], [1], [1, 2], [1, 2, 3]]) {
      equal(members.map(rest, ...further)[0], further)
      equal(members.map(named, ...further)[0], [further[0], further[1], further[2]])
    }
  },
}
