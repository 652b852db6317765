import { equal, throws } from '../expect.ts'
import { shapes } from '../fixtures.ts'
import { echoing, permutations } from '../tables.ts'
import type { Topic } from '../topic.ts'

export const resolution: Topic = {
  section: '2. Operations',
  rules: {
    "a case applies when its key is the argument's kind, any ancestor of it, or _"(subject) {
      const { Shape, square } = shapes(subject)
      for (const key of ['square', 'rect', 'named', '_']) {
        equal(subject.operation('which', Shape).partial(echoing(key))(square), key)
      }
    },

    'the most specific case wins, in every order of writing'({ family, kind, trait, operation }) {
      const Deep = family('Deep', {
        top: trait(),
        a: kind().is('top'),
        b: kind().is('a'),
        c: kind().is('b'),
        d: kind().is('top'),
        e: kind(),
      })
      for (const keys of permutations(['_', 'top', 'a', 'b'])) {
        const which = operation('which', Deep).cases(echoing(...keys))
        equal(
          Deep.kinds.map((name) => which(Deep.make(name))),
          ['a', 'b', 'b', 'top', '_'],
          `written as ${keys}`,
        )
      }
    },

    'the winner is at least as specific in every position'(subject) {
      const { Shape, circle, rect, square } = shapes(subject)
      for (const signatures of permutations(['_ _', 'rect _', '_ circle', 'rect circle'])) {
        const which = subject.operation('which', Shape, Shape).cases(echoing(...signatures))
        equal(
          [which(square, circle), which(square, rect), which(circle, circle), which(circle, rect)],
          ['rect circle', 'rect _', '_ circle', '_ _'],
        )
      }
    },

    'a row with no case for the later argument gives way to a less specific row'(subject) {
      const { Shape, circle, rect, square } = shapes(subject)
      const which = subject.operation('which', Shape, Shape).partial(echoing('square circle', 'rect rect'))
      equal([which(square, circle), which(square, rect)], ['square circle', 'rect rect'])
    },

    'no position outranks another'(subject) {
      const { Shape, square } = shapes(subject)
      const which = subject.operation('which', Shape, Shape).partial(echoing('square _', 'rect square'))
      throws(subject, 'AMBIGUOUS_CASE', () => which(square, square))
    },

    'no parent outranks another, however near'(subject) {
      const { family, kind, trait, operation } = subject
      const Node = family('Node', {
        far: trait(),
        mid: trait().is('far'),
        near: trait(),
        leaf: kind().is('near', 'mid'),
      })
      for (const other of ['mid', 'far']) {
        throws(subject, 'AMBIGUOUS_CASE', () =>
          operation('which', Node).partial(echoing('near', other))(Node.make('leaf')),
        )
      }
    },

    'cases throws MISSING_CASE at definition for a gap'(subject) {
      const { Shape } = shapes(subject)
      throws(
        subject,
        'MISSING_CASE',
        () => subject.operation('area', Shape).cases(echoing('circle', 'square')),
        'area',
        'rect',
      )
      const gappy = echoing('circle _', 'rect rect', 'square circle')
      throws(subject, 'MISSING_CASE', () => subject.operation('meet', Shape, Shape).cases(gappy), 'rect, circle')
    },

    'cases throws AMBIGUOUS_CASE at definition for an ambiguity'(subject) {
      const { Shape } = shapes(subject)
      throws(subject, 'AMBIGUOUS_CASE', () => subject.operation('one', Shape).cases(echoing('_', 'rect', 'named')))
      const crossed = echoing('_ _', 'rect _', '_ circle')
      throws(subject, 'AMBIGUOUS_CASE', () => subject.operation('two', Shape, Shape).cases(crossed))
    },

    'cases accepts an overlap that every kind settles'(subject) {
      const { Shape, square } = shapes(subject)
      equal(subject.operation('which', Shape).cases(echoing('circle', 'rect', 'named', 'square'))(square), 'square')
    },

    'partial throws for a gap or an ambiguity only when a call meets it'(subject) {
      const { Shape, circle, rect, square } = shapes(subject)
      const which = subject.operation('which', Shape).partial(echoing('rect', 'named'))
      for (let round = 0; round < 2; round++) {
        throws(subject, 'MISSING_CASE', () => which(circle))
        throws(subject, 'AMBIGUOUS_CASE', () => which(square))
        equal(which(rect), 'rect')
      }
      throws(subject, 'MISSING_CASE', () => subject.operation('empty', Shape).partial({})(rect))
    },

    'a key that names no kind throws BAD_DEFINITION, _ or not'(subject) {
      const { Shape } = shapes(subject)
      for (const step of ['cases', 'partial'] as const) {
        throws(subject, 'BAD_DEFINITION', () => subject.operation('one', Shape)[step](echoing('_', 'blob')), 'blob')
        const two = subject.operation('two', Shape, Shape)
        throws(subject, 'BAD_DEFINITION', () => two[step](echoing('_ _', 'rect blob')), 'blob')
        throws(subject, 'BAD_DEFINITION', () => two[step]({ ...echoing('_ _'), blob: {} }), 'blob')
      }
    },
  },
}
