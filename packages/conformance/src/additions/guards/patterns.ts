import { equal, throws } from '../../expect.ts'
import { shapes } from '../../fixtures.ts'
import type { Subject } from '../../subject.ts'
import type { Topic } from '../../topic.ts'
import { coldAndHot, whenOf } from './subject.ts'

const matcher = (subject: Subject, pattern: object) => whenOf(subject)([pattern, () => true], () => false)

/** Holds a pattern for the field `x` to the contents that it must take, and to those that it must not. */
function sorts(subject: Subject, pattern: unknown, taken: unknown[], left: unknown[]): void {
  const holds = matcher(subject, { x: pattern })
  coldAndHot(
    () => holds(null),
    () => {
      equal(
        [...taken, ...left].filter((x) => holds({ x })),
        taken,
        'the contents taken',
      )
      equal(holds({}), false, 'the result for a missing field')
    },
  )
}

export const patterns: Topic = {
  section: 'C. Guards and patterns',
  rules: {
    'a literal must be equal, and NaN equals NaN'(subject) {
      sorts(subject, 0, [0, -0], ['0', false, null, NaN])
      sorts(subject, NaN, [NaN], [0, 'NaN', undefined])
      sorts(subject, null, [null], [undefined, 0, {}])
      sorts(subject, undefined, [undefined], [null])
    },

    'an object is a part of the data, and does not hold or throw on anything else'(subject) {
      sorts(
        subject,
        { a: { b: 1 }, c: 2 },
        [{ a: { b: 1, more: 0 }, c: 2 }],
        [{ a: { b: 1 } }, { a: null, c: 2 }, { c: 2 }, null, undefined, 1],
      )
      sorts(subject, {}, [{}, { a: 1 }, []], [null, 'text'])
      sorts(subject, { length: 1, 0: 'a' }, [['a']], ['a', ['b']])
      sorts(subject, { size: 0 }, [new Set()], [new Set([1])])
      sorts(subject, JSON.parse('{ "__proto__": 1 }'), [JSON.parse('{ "__proto__": 1 }')], [{}])
    },

    'an array must match in length and by position'(subject) {
      sorts(
        subject,
        [1, { a: 2 }],
        [[1, { a: 2 }]],
        [[1], [1, { a: 2 }, 3], [{ a: 2 }, 1], { 0: 1, 1: { a: 2 }, length: 2 }, null],
      )
      sorts(subject, [], [[]], [[undefined], {}, ''])
    },

    'a function is a predicate on a field that is there'(subject) {
      sorts(subject, (x: unknown) => x, [1, 'a'], [0, null, undefined])
      sorts(subject, (...args: unknown[]) => args.length === 1 && !args[0], [null, undefined], [1])
    },

    'a value in a field is matched by its data'(subject) {
      const { Shape, circle, rect, square } = shapes(subject)
      sorts(subject, { kind: 'rect', w: 2 }, [rect], [circle, square])
      sorts(subject, circle, [Shape.make('circle', { r: 1 })], [rect, Shape.make('circle', { r: 2 })])
      sorts(subject, { data: 1 }, [Shape.make('circle', { data: 1 })], [circle])
    },

    'an object with no fields to go by is refused, and does not match everything'(subject) {
      for (const part of [/^a/, new Date(0), { [Symbol('key')]: 1 }]) {
        const holds = matcher(subject, { x: part })
        coldAndHot(
          () => holds({}),
          () => void throws(subject, 'BAD_DEFINITION', () => holds({ x: 'a' }), 'predicate'),
        )
      }
    },
  },
}
