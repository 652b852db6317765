import { equal, same } from '../expect.ts'
import { scene } from '../fixtures.ts'
import type { Topic } from '../topic.ts'

export const views: Topic = {
  section: '3. Collections',
  rules: {
    'only holds the members of a kind or trait and all under it'(subject) {
      const { members, numbers } = scene(subject)
      equal(numbers(members.only('circle')), [2, 4])
      equal(numbers(members.only('rect')), [1, 3, 5, 6])
      equal(numbers(members.only('named')), [3, 6])
    },

    'grouped goes kind by kind in declared order, and in insertion order within a kind'(subject) {
      const { members, number, numbers } = scene(subject)
      equal(numbers(members.grouped()), [2, 4, 1, 5, 3, 6])
      equal(members.grouped().map(number), [2, 4, 1, 5, 3, 6])
      equal(numbers(members), [1, 2, 3, 4, 5, 6], 'the collection itself')
    },

    'views chain in any order'(subject) {
      const { members, numbers } = scene(subject)
      equal(numbers(members.only('rect').grouped()), [1, 5, 3, 6])
      equal(numbers(members.grouped().only('rect').grouped()), [1, 5, 3, 6])
      equal(numbers(members.only('named').only('rect')), [3, 6])
      equal(numbers(members.only('rect').only('named')), [3, 6])
      equal(numbers(members.only('circle').only('rect')), [])
    },

    'views stay live'(subject) {
      const { members, make, idOf, number } = scene(subject)
      const [rects, grouped] = [members.only('rect'), members.grouped()]
      equal([rects.size, rects.sum(number), grouped.sum(number)], [4, 15, 21])
      members.add(make('rect', 7))
      members.delete(idOf(3))
      members.set(idOf(2), make('square', 20))
      equal([rects.size, rects.map(number)], [5, [1, 20, 5, 6, 7]])
      equal([grouped.size, grouped.map(number)], [6, [4, 1, 5, 7, 20, 6]])
    },

    'every view gives its size, and its very values, entries and data'(subject) {
      const { Shape, members, values, idOf } = scene(subject)
      for (const [view, expected] of [
        [members, [1, 2, 3, 4, 5, 6]],
        [members.only('rect'), [1, 3, 5, 6]],
        [members.grouped(), [2, 4, 1, 5, 3, 6]],
      ] as const) {
        const [held, entries, data] = [[...view], [...view.entries()], [...view.data()]]
        equal([view.size, held.length, data.length], [expected.length, expected.length, expected.length])
        equal(
          entries,
          expected.map((n) => [idOf(n), values[n - 1]]),
        )
        expected.forEach((n, at) => {
          same(held[at], values[n - 1], 'a value')
          same(data[at], Shape.data(values[n - 1]), 'its data')
        })
      }
    },

    'entries and data return iterators'(subject) {
      const { members, values, idOf } = scene(subject)
      const [entries, data] = [members.entries(), members.data()]
      equal([entries.next().value, data.next().value?.n], [[idOf(1), values[0]], 1])
      equal(
        Array.from(data, ({ n }) => n),
        [2, 3, 4, 5, 6],
      )
      equal(data.next().done, true)
    },

    'a pass sees what was written to the data since the last one'(subject) {
      const { Shape, members, values, number } = scene(subject)
      const double = subject.operation('double', Shape).cases({ _: (data) => (data.n *= 2) })
      members.grouped().forEach(double)
      Shape.data(values[0]).n = 100
      equal([members.sum(number), members.grouped().sum(number)], [140, 140])
    },
  },
}
