import { equal } from '../expect.ts'
import { scene, singlePasses } from '../fixtures.ts'
import type { Subject, View } from '../subject.ts'
import type { Topic } from '../topic.ts'

type Scene = ReturnType<typeof scene>

/** Goes over the scene in every way there is, editing at the first member, and expects to meet these numbers. */
function meets(
  subject: Subject,
  edit: (at: Scene) => void,
  expected: { ordered: number[]; grouped: number[] },
  only?: string,
) {
  const ways: Record<string, (view: View, at: Scene, meet: (n: number) => number) => void> = {
    iteration: (view, at, meet) => Array.from(view, (value) => meet(at.Shape.data(value).n)),
    entries: (view, at, meet) => Array.from(view.entries(), ([, value]) => meet(at.Shape.data(value).n)),
    data: (view, _, meet) => Array.from(view.data(), (data) => meet(data.n)),
  }
  for (const [name, pass] of Object.entries(singlePasses)) {
    ways[name] = (view, at, meet) =>
      pass(view, subject.operation('meet', at.Shape).cases({ _: (data) => meet(data.n) }))
    ways[`${name} with a plain function`] = (view, at, meet) => pass(view, (value) => meet(at.Shape.data(value).n))
  }
  for (const [name, way] of Object.entries(ways)) {
    for (const order of ['ordered', 'grouped'] as const) {
      const at = scene(subject)
      const view = only ? at.members.only(only) : at.members
      const met: number[] = []
      way(order === 'grouped' ? view.grouped() : view, at, (n) => {
        if (met.push(n) === 1) edit(at)
        return n
      })
      equal(met, expected[order], `${order} ${name}`)
    }
  }
}

export const editsDuringPasses: Topic = {
  section: '3. Collections',
  rules: {
    'members added during a pass wait for the next one'(subject) {
      const add = ({ Shape, members, make }: Scene) => Shape.kinds.forEach((name) => members.add(make(name, 9)))
      meets(subject, add, { ordered: [1, 2, 3, 4, 5, 6], grouped: [2, 4, 1, 5, 3, 6] })
    },

    'a member deleted before the pass reaches it is not met'(subject) {
      const remove = ({ members, idOf }: Scene) => [4, 3].forEach((n) => members.delete(idOf(n)))
      meets(subject, remove, { ordered: [1, 2, 5, 6], grouped: [2, 1, 5, 6] })
    },

    'deleting the member in hand skips no other'(subject) {
      meets(
        subject,
        ({ members, idOf }) => members.delete(idOf(1)),
        { ordered: [1, 3, 5, 6], grouped: [1, 5, 3, 6] },
        'rect',
      )
    },

    'clear ends a running pass, even if members are added after it'(subject) {
      const refill = ({ members, values }: Scene) => {
        members.clear()
        for (const value of values) members.add(value)
      }
      meets(subject, refill, { ordered: [1], grouped: [2] })
    },

    'a member that is set before the pass reaches it is met once, at its old place, with its new value'(subject) {
      const replace = ({ members, make, idOf }: Scene) =>
        members.set(idOf(4), make('square', 40)).set(idOf(3), make('circle', 30)).set(idOf(5), make('rect', 50))
      meets(subject, replace, { ordered: [1, 2, 30, 40, 50, 6], grouped: [2, 40, 1, 50, 30, 6] })
    },

    'a member that set moves out of a view is not met, and one that it moves in waits'(subject) {
      const move = ({ members, make, idOf }: Scene) =>
        members.set(idOf(5), make('circle', 50)).set(idOf(4), make('rect', 40))
      meets(subject, move, { ordered: [1, 3, 6], grouped: [1, 3, 6] }, 'rect')
    },

    'a member whose kind is set during a pass gets the case of its new kind'(subject) {
      for (const grouped of [false, true]) {
        const { Shape, members, make, idOf } = scene(subject)
        const which = subject.operation('which', Shape).cases({
          circle: (c) => (members.set(idOf(4), make('rect', 4)), `c${c.n}`),
          rect: (r) => `r${r.n}`,
        })
        equal(
          (grouped ? members.grouped() : members).map(which).join(' '),
          grouped ? 'c2 r4 r1 r5 r3 r6' : 'r1 c2 r3 r4 r5 r6',
        )
      }
    },

    'filter returns the value that it tested, whatever the handler does to its place'(subject) {
      for (const grouped of [false, true]) {
        const { Shape, members, make, idOf, numbers } = scene(subject)
        const evict = subject.operation('evict', Shape).cases({
          circle: (c) => members.delete(idOf(c.n)),
          rect: (r) => members.set(idOf(r.n), make('rect', 0)),
        })
        equal(numbers((grouped ? members.grouped() : members).filter(evict)).sort(), [1, 2, 3, 4, 5, 6])
      }
    },

    'an iterator begins when it is asked for, and keeps its place through heavy churn'(subject) {
      const { members, make, idOf, number } = scene(subject)
      const [ordered, grouped] = [members.data(), members.grouped().data()]
      members.add(make('circle', 7))
      equal([ordered.next().value?.n, grouped.next().value?.n], [1, 2])
      for (const n of [1, 2, 5]) members.delete(idOf(n))
      for (let round = 0; round < 3000; round++) members.delete(members.add(make('rect', 0)))
      equal(members.grouped().map(number), [4, 7, 3, 6])
      equal(
        Array.from(ordered, ({ n }) => n),
        [3, 4, 6],
      )
      equal(
        Array.from(grouped, ({ n }) => n),
        [4, 3, 6],
      )
    },

    'a pair pass meets no member after its deletion, and none that was added meanwhile'(subject) {
      const { Shape, members, make, idOf } = scene(subject)
      const met: string[] = []
      const collide = subject.operation('collide', Shape, Shape).cases({
        _: {
          _(a, b) {
            met.push(`${a.n}${b.n}`)
            if (a.n + b.n !== 4) return
            for (const { n } of [a, b]) members.delete(idOf(n))
            members.add(make('circle', 9))
          },
        },
      })
      members.forEachPair(collide)
      equal(met.join(' '), '12 13 24 25 26 45 46 56')
    },

    'a pair pass goes on with the new value of a member in hand, and findPairs returns the values that it tested'(
      subject,
    ) {
      for (const grouped of [false, true]) {
        const { Shape, make, numbers } = scene(subject)
        const members = subject.collection(Shape)
        const first = members.add(make('circle', 1))
        for (const n of [2, 3, 4]) members.add(make('circle', n))
        const grow = subject.operation('grow', Shape, Shape).cases({
          _: { _: (a) => a.n % 10 === 1 && members.set(first, make('circle', a.n + 10)) },
        })
        const found = (grouped ? members.grouped() : members).findPairs(grow).map(numbers)
        equal(
          found.map((pair) => pair.find((n) => n % 10 === 1)),
          [1, 11, 21],
        )
      }
    },

    'a pass keeps the cases that it began with all the way down next, and a call within it sees the change'(subject) {
      for (const key of ['circle', '_']) {
        for (const grouped of [false, true]) {
          const { Shape, make } = scene(subject)
          const members = subject.collection(Shape, [make('circle', 1), make('circle', 2)])
          const path = subject.operation('path', Shape).cases({ _: () => 'base' })
          const undo = path.override({ [key]: (next) => (data) => `mid ${next(data)}` })
          const within = () => (undo(), path(make('circle', 0)))
          path.override({ circle: (next) => (data) => (data.n ? `${within()}; ` : '') + `top ${next(data)}` })
          equal((grouped ? members.grouped() : members).map(path), Array(2).fill('top base; top mid base'))
        }
      }
    },

    'a pass across two collections follows the edits to either'(subject) {
      for (const grouped of [false, true]) {
        const { Shape, make } = scene(subject)
        const [rows, columns] = [subject.collection(Shape), subject.collection(Shape)]
        const row = rows.add(make('circle', 1))
        const ids = [2, 3, 4, 5].map((n) => columns.add(make('circle', n)))
        const edits = [
          () => rows.set(row, make('circle', 6)),
          () => columns.set(ids[2]!, make('rect', 7)),
          () => rows.delete(row),
        ]
        const met: string[] = []
        const meet = subject.operation('meet', Shape, Shape).cases({
          _: { _: (a, b) => edits[met.push(`${a.n}${b.n}`) - 1]?.() },
        })
        if (grouped) rows.grouped().forEachAcross(columns.grouped(), meet)
        else rows.forEachAcross(columns, meet)
        equal(met.join(' '), '12 63 67')
      }
    },

    'a long pass meets each member once, while every handler edits the next'(subject) {
      for (const grouped of [false, true]) {
        const { Shape, make } = scene(subject)
        const members = subject.collection(Shape)
        const ids = Array.from({ length: 5001 }, () => members.add(make('circle', 0)))
        const relay = subject.operation('relay', Shape).cases({
          _: ({ n }) => (n < 5000 && members.set(ids[n + 1]!, make('circle', n + 1)), n),
        })
        equal((grouped ? members.grouped() : members).map(relay), [...ids.keys()])
      }
    },
  },
}
