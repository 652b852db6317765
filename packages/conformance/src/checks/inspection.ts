import { equal, same, throws } from '../expect.ts'
import { shapes } from '../fixtures.ts'
import type { Operation } from '../subject.ts'
import { echoing } from '../tables.ts'
import type { Topic } from '../topic.ts'

export const inspection: Topic = {
  section: '2. Operations',
  rules: {
    'check lists the missing and the ambiguous tuples, in declared order'(subject) {
      const { Shape, width } = shapes(subject)
      const meet = subject.operation('meet', Shape, Shape).partial(echoing('_ circle', 'rect _'))
      equal(width.check(), { missing: [], ambiguous: [] })
      equal(meet.check(), {
        missing: [
          ['circle', 'rect'],
          ['circle', 'square'],
        ],
        ambiguous: [
          ['rect', 'circle'],
          ['square', 'circle'],
        ],
      })
    },

    'check lists both orders of a symmetric gap, whatever otherwise would do'(subject) {
      const { Shape } = shapes(subject)
      const builder = subject
        .operation('meet', Shape, Shape)
        .symmetric()
        .otherwise(() => 0)
      const { missing } = builder.partial(echoing('circle circle', 'rect rect', 'circle square')).check()
      equal(missing, [
        ['circle', 'rect'],
        ['rect', 'circle'],
      ])
    },

    'explain gives the winning signature and all that apply, most specific first'(subject) {
      const { Shape } = shapes(subject)
      const which = subject.operation('which', Shape).partial(echoing('_', 'circle', 'square', 'rect'))
      equal(which.explain('square'), { chosen: ['square'], candidates: [['square'], ['rect'], ['_']] })
      equal(which.explain('named'), { chosen: ['_'], candidates: [['_']] })
    },

    'explain chooses nothing for a gap or an ambiguity'(subject) {
      const { Shape } = shapes(subject)
      const which = subject.operation('which', Shape).partial(echoing('rect', 'named'))
      equal(which.explain('circle'), { chosen: undefined, candidates: [] })
      const { chosen, candidates } = which.explain('square')
      equal([chosen, candidates.flat().sort()], [undefined, ['named', 'rect']])
    },

    'explain gives a mirrored signature in the order of the call'(subject) {
      const { Shape } = shapes(subject)
      const meet = subject.operation('meet', Shape, Shape).symmetric().partial(echoing('circle rect'))
      equal(meet.explain('square', 'circle'), { chosen: ['rect', 'circle'], candidates: [['rect', 'circle']] })
    },

    'caseFor gives the winning handler, for a kind or a trait'(subject) {
      const { Shape } = shapes(subject)
      const table = { circle: () => 1, rect: () => 2 }
      same(subject.operation('which', Shape).cases(table).caseFor('square'), table.rect, 'the handler')
      same(subject.operation('which', Shape).partial({ named: table.rect }).caseFor('named'), table.rect, 'the handler')
    },

    "a case calls its parent's through caseFor"(subject) {
      const { Shape, square } = shapes(subject)
      const label: Operation = subject.operation('label', Shape).partial({
        rect: (r) => `${r.w} by ${r.h}`,
        square: (s) => `${s.name}, ${label.caseFor('rect')(s)}`,
      })
      equal(label(square), 'tile, 4 by 4')
    },

    'caseFor of a mirror takes its arguments in the order asked for'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const meet = subject
        .operation('meet', Shape, Shape)
        .symmetric((result) => -Number(result))
        .partial({ circle: { rect: (a, b) => a.r + b.h } })
      equal(meet.caseFor('rect', 'circle')(Shape.data(rect), Shape.data(circle)), -4)
    },

    'caseFor throws when nothing wins'(subject) {
      const { Shape } = shapes(subject)
      const which = subject.operation('which', Shape).partial(echoing('rect', 'named'))
      throws(subject, 'MISSING_CASE', () => which.caseFor('circle'))
      throws(subject, 'AMBIGUOUS_CASE', () => which.caseFor('square'))
    },
  },
}
