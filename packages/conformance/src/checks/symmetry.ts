import { equal, throws } from '../expect.ts'
import { flatKinds, shapes } from '../fixtures.ts'
import { echoing } from '../tables.ts'
import type { Topic } from '../topic.ts'

export const symmetry: Topic = {
  section: '2. Operations',
  rules: {
    'a symmetric case serves both orders, with the arguments swapped'(subject) {
      const { Shape, circle, square } = shapes(subject)
      const meet = subject
        .operation('meet', Shape, Shape)
        .symmetric()
        .partial({ circle: { rect: (a, b, ...further) => [a.kind, b.kind, ...further] } })
      equal(meet(circle, square), ['circle', 'square'])
      equal(meet(square, circle), ['circle', 'square'])
      equal(meet(square, circle, 1, 2), ['circle', 'square', 1, 2])
    },

    'an operation is not symmetric unless it says so'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const meet = subject.operation('meet', Shape, Shape).partial(echoing('circle rect'))
      throws(subject, 'MISSING_CASE', () => meet(rect, circle))
    },

    'flip maps the result of a swapped call, and of no other'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const meet = subject
        .operation('meet', Shape, Shape)
        .symmetric((result) => `flipped ${result}`)
        .cases(echoing('circle circle', 'circle rect', 'rect rect'))
      equal(
        [meet(circle, rect), meet(rect, circle), meet(rect, rect)],
        ['circle rect', 'flipped circle rect', 'rect rect'],
      )
    },

    'a written signature takes the place of a mirror'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const meet = subject.operation('meet', Shape, Shape).symmetric().partial(echoing('circle rect', 'rect circle'))
      equal([meet(circle, rect), meet(rect, circle)], ['circle rect', 'rect circle'])
    },

    'a more specific mirror beats a written case'(subject) {
      const { Shape, circle, rect, square } = shapes(subject)
      const meet = subject.operation('meet', Shape, Shape).symmetric().partial(echoing('circle square', 'rect circle'))
      equal([meet(square, circle), meet(rect, circle)], ['circle square', 'rect circle'])
    },

    'when a case ties with its own mirror alone, the written one wins'(subject) {
      const { Shape, rect, square } = shapes(subject)
      const meet = subject
        .operation('meet', Shape, Shape)
        .symmetric(() => 'flipped')
        .cases({ rect: { _: (a, b) => [a.kind, b.kind] }, _: { _: () => 'any' } })
      equal(meet(rect, square), ['rect', 'square'])
      equal(meet(square, rect), ['square', 'rect'])
    },

    'any other tie in a symmetric operation is an ambiguity'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const builder = subject.operation('meet', Shape, Shape).symmetric()
      throws(subject, 'AMBIGUOUS_CASE', () => builder.partial(echoing('circle _', 'rect _'))(circle, rect))
      throws(subject, 'AMBIGUOUS_CASE', () => builder.partial(echoing('rect _', '_ rect'))(rect, rect))
    },

    'symmetric needs exactly two arguments of one family'(subject) {
      const { Shape } = shapes(subject)
      const Pen = subject.family('Pen', flatKinds(subject, ['ink']))
      for (const families of [[Shape], [Shape, Pen], [Shape, Shape, Shape]]) {
        throws(
          subject,
          'BAD_DEFINITION',
          () =>
            subject
              .operation('meet', ...families)
              .symmetric()
              .partial({}),
          'meet',
        )
      }
    },
  },
}
