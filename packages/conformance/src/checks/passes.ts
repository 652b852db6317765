import { equal, same, thrownBy, throws } from '../expect.ts'
import { scene, singlePasses } from '../fixtures.ts'
import type { Callable } from '../subject.ts'
import { echoing } from '../tables.ts'
import type { Topic } from '../topic.ts'

export const passes: Topic = {
  section: '3. Collections',
  rules: {
    'each pass calls the case of each member once, in the order of the view'(subject) {
      const { Shape, members } = scene(subject)
      const met: string[] = []
      const note = subject.operation('note', Shape).cases({
        circle: (c) => met.push(`c${c.n}`),
        rect: (r) => met.push(`r${r.n}`),
      })
      for (const [name, pass] of Object.entries(singlePasses)) {
        for (const view of [members, members.grouped(), members.only('named')]) pass(view, note)
        equal(met.splice(0).join(' '), 'r1 c2 r3 c4 r5 r6 c2 c4 r1 r5 r3 r6 r3 r6', name)
      }
    },

    'map returns the results, filter the values, sum the total and forEach nothing'(subject) {
      const { Shape, members, values, number, numbers } = scene(subject)
      const odd = subject.operation('odd', Shape).cases({ _: (data) => data.n % 2 })
      equal(members.map(number), [1, 2, 3, 4, 5, 6])
      equal(members.filter(odd), [values[0], values[2], values[4]])
      equal(numbers(members.grouped().filter(odd)), [1, 5, 3])
      equal([members.sum(number), members.grouped().sum(number), members.only('rect').sum(number)], [21, 21, 15])
      equal([members.forEach(number), members.grouped().forEach(number)], [undefined, undefined])
    },

    'sum adds one result at a time, in the order of the view'(subject) {
      const { Shape, make, number } = scene(subject)
      // Rounding loses each 1 that is added to 2 ** 53, but not a subtotal of 2.
      const members = subject.collection(Shape, [make('rect', 1), make('rect', 1), make('circle', 2 ** 53)])
      equal([members.sum(number), members.grouped().sum(number)], [2 ** 53 + 2, 2 ** 53])
    },

    'reduce folds the results with combine(total, result)'(subject) {
      const { members, number } = scene(subject)
      const join = (...args: unknown[]) => args.join('')
      equal([members.reduce(number, join, '>'), members.grouped().reduce(number, join, '>')], ['>123456', '>241536'])
    },

    'passes over nothing give empty results'(subject) {
      const { Shape, members, number } = scene(subject)
      const empty = subject.collection(Shape)
      for (const view of [empty, empty.grouped(), members.only('circle').only('rect')]) {
        equal([view.map(number), view.filter(number), view.sum(number), view.findPairs(() => true)], [[], [], 0, []])
        equal(
          view.reduce(number, () => 'combined', 'initial'),
          'initial',
        )
      }
    },

    'a pass hands on exactly its further arguments'(subject) {
      const { Shape, members } = scene(subject)
      const met: unknown[] = []
      const note = (_: unknown, ...further: unknown[]) => met.push(further)
      for (const op of [subject.operation('note', Shape).takes().cases({ _: note }), note]) {
        for (const view of [members.only('circle'), members.only('circle').grouped()]) {
          for (const further of [[], [1], [undefined], [1, 2], [1, 2, 3, 4, 5, 6], []]) {
            for (const method of ['forEach', 'map', 'filter', 'sum'] as const) {
              view[method](op, ...further)
              equal(met.splice(0), [further, further], method)
            }
          }
        }
      }
    },

    'a plain function of a value serves as the operation'(subject) {
      const { members, values } = scene(subject)
      for (const [name, pass] of Object.entries(singlePasses)) {
        const met: number[] = []
        for (const view of [members, members.grouped()]) pass(view, (value) => met.push(values.indexOf(value) + 1))
        equal(met.join(''), '123456241536', name)
      }
    },

    'a pass with an operation on two arguments dispatches on its further argument too'(subject) {
      const { Shape, members, values } = scene(subject)
      const meet = subject.operation('meet', Shape, Shape).cases({
        _: { circle: (a, b) => a.n * b.n, rect: (a) => -a.n },
      })
      for (const view of [members, members.grouped()]) {
        equal([view.sum(meet, values[1]), view.sum(meet, values[0])], [42, -21])
      }
    },

    'a pass throws for a gap or an ambiguity only when it reaches such a member'(subject) {
      const { Shape, members, idOf } = scene(subject)
      const met: number[] = []
      const circles = subject.operation('circles', Shape).partial({ circle: (c) => met.push(c.n) })
      const clash = subject.operation('clash', Shape).partial(echoing('_', 'rect', 'named'))
      throws(subject, 'MISSING_CASE', () => members.grouped().forEach(circles), 'circles', 'rect')
      equal(met, [2, 4], 'the members met before the gap')
      for (const view of [members, members.grouped()]) throws(subject, 'AMBIGUOUS_CASE', () => view.forEach(clash))
      for (const n of [3, 6]) members.delete(idOf(n))
      equal(members.grouped().map(clash), ['_', '_', 'rect', 'rect'])
    },

    'in a pass, otherwise receives the value and the further arguments'(subject) {
      const { Shape, members, values } = scene(subject)
      const raw = subject
        .operation('raw', Shape)
        .otherwise((value, step) => (values.indexOf(value) + 1) * Number(step))
        .partial({ rect: () => 0 })
      equal([members.sum(raw, 10), members.grouped().sum(raw, 10)], [60, 60])
    },

    "a pass with another family's operation throws UNKNOWN_KIND"(subject) {
      const { members } = scene(subject)
      const Other = subject.family('Other', {
        a: subject.kind(),
        b: subject.kind(),
        c: subject.kind(),
        d: subject.kind(),
      })
      const foreign = subject.operation('foreign', Other).cases({ _: () => 1 })
      for (const view of [members, members.grouped()]) throws(subject, 'UNKNOWN_KIND', () => view.sum(foreign))
    },

    'passes nest'(subject) {
      const { Shape, members, number } = scene(subject)
      for (const view of [members, members.grouped()]) {
        const nested: Callable = subject.operation('nested', Shape).cases({
          _: (data, inner) => data.n * (inner ? view.sum(number) : view.sum(nested, true)),
        })
        equal(view.sum(nested), 21 ** 3)
      }
    },

    'a handler that throws leaves the collection whole'(subject) {
      for (const pass of Object.values(singlePasses)) {
        for (const grouped of [false, true]) {
          const { Shape, members, make, idOf, number } = scene(subject)
          const thrown = new Error('from a handler')
          const fail = subject.operation('fail', Shape).cases({
            _() {
              members.delete(idOf(5))
              members.add(make('circle', 7))
              throw thrown
            },
          })
          same(
            thrownBy(() => pass(grouped ? members.grouped() : members, fail)),
            thrown,
            'the error',
          )
          members.add(make('rect', 8))
          equal([members.size, members.map(number)], [7, [1, 2, 3, 4, 6, 7, 8]])
          equal(members.grouped().map(number), [2, 4, 7, 1, 8, 3, 6])
        }
      }
    },
  },
}
