import { equal, same, thrownBy, throws } from '../../expect.ts'
import { scene, shapes } from '../../fixtures.ts'
import { illTyped } from '../../subject.ts'
import type { Topic } from '../../topic.ts'
import { coldAndHot, whenOf } from './subject.ts'

export const branches: Topic = {
  section: 'C. Guards and patterns',
  rules: {
    'the first test that holds wins, no later one runs, and the fallback takes the rest'(subject) {
      const { Shape } = shapes(subject)
      let tried: number[] = []
      const over = (limit: number) => (data: { r: number }) => tried.push(limit) && data.r > limit
      const size = subject.operation('size', Shape).partial({
        circle: whenOf(subject)(
          [over(10), () => 'large'],
          [{ r: 5 }, () => 'five'],
          [over(1), (c) => c.r],
          () => 'small',
        ),
      })
      const run = (r: number) => ((tried = []), [size(Shape.make('circle', { r })), ...tried])
      coldAndHot(
        () => run(0),
        () =>
          equal([11, 5, 2, 1].map(run), [
            ['large', 10],
            ['five', 10],
            [2, 10, 1],
            ['small', 10, 1],
          ]),
      )
    },

    'predicates and handlers get exactly the arguments of the case, and a pattern is for the first'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const echo =
        (label: string) =>
        (...args: unknown[]) => [label, ...args]
      const cell = whenOf(subject)(
        [{ w: 2 }, echo('second')],
        [(...args) => args.length === 3, echo('three')],
        [{ r: 1 }, echo('first')],
        echo('none'),
      )
      const meet = subject
        .operation('meet', Shape, Shape)
        .symmetric()
        .partial({ circle: { rect: cell } })
      const data = [Shape.data(circle), Shape.data(rect)]
      coldAndHot(
        () => meet(circle, rect),
        () => {
          equal(meet(circle, rect), ['first', ...data])
          equal(meet(rect, circle, undefined), ['three', ...data, undefined])
          equal(cell(), ['none'])
        },
      )
    },

    'a when serves in an override, in another when and in a pass'(subject) {
      const when = whenOf(subject)
      const { members, number } = scene(subject)
      number.override({ _: (next) => when([{ kind: 'circle' }, when([{ n: 2 }, () => -2], () => 0)], when(next)) })
      coldAndHot(
        () => members.sum(number),
        () =>
          equal(
            [members.map(number), members.grouped().map(number)],
            [
              [1, -2, 3, 0, 5, 6],
              [-2, 0, 1, 5, 3, 6],
            ],
          ),
      )
    },

    'what a test or a handler throws reaches the caller unchanged'(subject) {
      const error = new RangeError('mine')
      const raise = () => {
        throw error
      }
      const handler = whenOf(subject)([{ a: raise }, () => 0], [{ b: 1 }, raise], () => 0)
      coldAndHot(
        () => handler({}),
        () =>
          [{ a: 1 }, { b: 1 }].forEach((data) =>
            same(
              thrownBy(() => handler(data)),
              error,
              'the error',
            ),
          ),
      )
    },

    'a bad branch, or a missing fallback, is refused at once'(subject) {
      const good = () => 0
      const refuses = (parts: unknown[], ...mentions: (string | RegExp)[]) =>
        throws(subject, 'BAD_DEFINITION', () => whenOf(subject)(...parts.map(illTyped)), ...mentions)
      refuses([], 'fallback')
      refuses([[good, good]], 'fallback')
      refuses([[good, good], 'text'], 'fallback', 'text')
      refuses([good, good], /branch 1/i)
      refuses([[good, good], [good], good], /branch 2/i)
      refuses([[{}, good, good], good], /branch 1/i)
      refuses([[undefined, good], good], 'test', /branch 1/i)
      refuses([[good, 'text'], good], 'handler', 'text')
    },
  },
}
