import { equal, same, throws } from '../expect.ts'
import { nonValues, scene } from '../fixtures.ts'
import type { Topic } from '../topic.ts'

export const members: Topic = {
  section: '3. Collections',
  rules: {
    'a collection holds values in insertion order, from any iterable'(subject) {
      const { Shape, values, numbers } = scene(subject)
      equal([...subject.collection(Shape)], [])
      for (const source of [values, new Set(values), values.values()]) {
        equal(numbers(subject.collection(Shape, source)), [1, 2, 3, 4, 5, 6])
      }
    },

    'a collection and the array it began with are independent'(subject) {
      const { Shape, values, make, numbers } = scene(subject)
      const members = subject.collection(Shape, values)
      members.add(make('circle', 7))
      equal(values.splice(0).length, 6)
      equal(numbers(members), [1, 2, 3, 4, 5, 6, 7])
    },

    'add returns a numeric id that is never reused'(subject) {
      const { Shape, make } = scene(subject)
      const members = subject.collection(Shape)
      const ids = Array.from({ length: 600 }, (_, n) => {
        const id = members.add(make('circle', n))
        if (n % 5 !== 0) members.delete(id)
        if (n % 250 === 249) members.clear()
        return id
      })
      equal(ids.every(Number.isFinite), true, 'every id is a number')
      equal(new Set(ids).size, ids.length, 'distinct ids')
    },

    'get gives the very value that was added, or undefined'(subject) {
      const { members, values, idOf } = scene(subject)
      values.forEach((value, at) => same(members.get(idOf(at + 1)), value, 'the member'))
      for (const id of [-1, 0.5, 1e9, Number.NaN, String(idOf(2)), 'length', null, undefined]) {
        equal([members.get(id), members.delete(id)], [undefined, false], `get and delete of ${typeof id} ${id}`)
      }
    },

    'a value added twice is two members'(subject) {
      const { members, values, idOf, numbers } = scene(subject)
      members.add(values[0])
      equal(numbers(members.only('rect').grouped()), [1, 5, 1, 3, 6])
      members.delete(idOf(1))
      equal(numbers(members), [2, 3, 4, 5, 6, 1])
    },

    'set puts a value of any kind in the same place, and returns the collection'(subject) {
      const { members, make, idOf, number, numbers } = scene(subject)
      equal(members.grouped().map(number), [2, 4, 1, 5, 3, 6])
      const circle = make('circle', 30)
      same(members.set(idOf(3), circle), members, 'the result of set')
      members.set(idOf(5), make('rect', 50))
      same(members.get(idOf(3)), circle, 'the member')
      equal(numbers(members), [1, 2, 30, 4, 50, 6])
      equal(members.grouped().map(number), [2, 30, 4, 1, 50, 6])
    },

    'set on an id that is not there throws UNKNOWN_ID'(subject) {
      const { members, make, idOf, numbers } = scene(subject)
      members.delete(idOf(2))
      for (const id of [idOf(2), 12345, -1, 0.5]) {
        throws(subject, 'UNKNOWN_ID', () => members.set(id, make('rect', 9)), String(id))
      }
      equal(numbers(members), [1, 3, 4, 5, 6])
    },

    'delete says whether the member was there, and keeps the order of the rest'(subject) {
      const { members, idOf, numbers } = scene(subject)
      equal([members.delete(idOf(2)), members.delete(idOf(2))], [true, false])
      equal([members.get(idOf(2)), members.size], [undefined, 5])
      equal(numbers(members), [1, 3, 4, 5, 6])
    },

    'clear empties the collection and its views'(subject) {
      const { members, make, idOf, number } = scene(subject)
      const rects = members.only('rect').grouped()
      equal(rects.sum(number), 15)
      equal(members.clear(), undefined)
      equal([members.size, rects.size, rects.sum(number), [...members]], [0, 0, 0, []])
      members.add(make('rect', 7))
      equal([members.get(idOf(1)), members.delete(idOf(1)), rects.map(number)], [undefined, false, [7]])
    },

    'adding or setting a non-member throws and changes nothing'(subject) {
      const { Shape, members, values, idOf, number, numbers } = scene(subject)
      for (const bad of [...nonValues(), subject.family('Other', { blob: subject.kind() }).make('blob')]) {
        throws(subject, 'UNKNOWN_KIND', () => members.add(bad))
        throws(subject, 'UNKNOWN_KIND', () => members.set(idOf(1), bad))
        throws(subject, 'UNKNOWN_KIND', () => subject.collection(Shape, [...values, bad]))
      }
      equal([members.size, numbers(members), members.grouped().sum(number)], [6, [1, 2, 3, 4, 5, 6], 21])
    },
  },
}
