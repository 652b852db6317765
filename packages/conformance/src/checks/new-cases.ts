import { equal, throws } from '../expect.ts'
import { heat, scene, shapes } from '../fixtures.ts'
import { illTyped } from '../subject.ts'
import { echoing } from '../tables.ts'
import type { Topic } from '../topic.ts'

export const newCases: Topic = {
  section: '5. The open world',
  rules: {
    'extend adds cases, which compete like written ones, and returns their undo'(subject) {
      const { Shape, circle, rect, square } = shapes(subject)
      const which = subject.operation('which', Shape).partial(echoing('rect'))
      const undo = which.extend(echoing('square', '_'))
      equal([which(circle), which(rect), which(square)], ['_', 'rect', 'square'])
      equal([which.explain('square').chosen, which.check().missing], [['square'], []])
      undo()
      equal([which(square), which.explain('square').chosen, which.check().missing], ['rect', ['rect'], [['circle']]])
      throws(subject, 'MISSING_CASE', () => which(circle))
    },

    'a signature that is there already throws DUPLICATE_CASE, and nothing is added'(subject) {
      const { square, circle, width } = shapes(subject)
      throws(subject, 'DUPLICATE_CASE', () => width.extend(echoing('square', 'circle')), 'width', 'circle')
      equal([width(square), width(circle)], [4, 2])
      width.extend(echoing('square'))
      throws(subject, 'DUPLICATE_CASE', () => width.extend(echoing('square')))
    },

    'an extend with a bad key or handler adds nothing'(subject) {
      const { square, width } = shapes(subject)
      throws(subject, 'BAD_DEFINITION', () => width.extend(echoing('square', 'blob')))
      throws(subject, 'BAD_DEFINITION', () => width.extend({ square: () => 0, named: illTyped(42) }))
      equal(width(square), 4)
    },

    'an ambiguity that extend brings throws at the call'(subject) {
      const { rect, square, width } = shapes(subject)
      const undo = width.extend(echoing('named'))
      throws(subject, 'AMBIGUOUS_CASE', () => width(square))
      equal(width(rect), 2)
      undo()
      equal(width(square), 4)
    },

    'a case added to a symmetric operation brings its mirror, and may take the place of one'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const meet = subject.operation('meet', Shape, Shape).symmetric().partial({})
      const undo = meet.extend(echoing('circle rect'))
      equal(meet(rect, circle), 'circle rect')
      meet.extend(echoing('rect circle'))
      equal([meet(circle, rect), meet(rect, circle)], ['circle rect', 'rect circle'])
      undo()
      equal(meet(circle, rect), 'rect circle')
    },

    'undoing twice is harmless, even once the signature is taken again'(subject) {
      const { square, width } = shapes(subject)
      const handler = () => 'added'
      const undo = width.extend({ square: handler })
      undo()
      width.extend({ square: handler })
      undo()
      equal(width(square), 'added')
    },

    'every holder of a hot operation sees a change at its next call, and every pass when it next begins'(subject) {
      const { Shape, members, values, number } = scene(subject)
      const meet = subject.operation('meet', Shape, Shape).cases({ _: { _: () => false } })
      const [grouped, held] = [members.grouped(), number.bind(null, values[2])]
      const results = () => [
        held(),
        members.sum(number),
        grouped.sum(number),
        members.findPairs(meet).length,
        grouped.findPairs(meet).length,
      ]
      heat(results)
      const undos = [number.extend({ square: () => 100 }), meet.extend({ circle: { circle: () => true } })]
      heat(() => equal(results(), [100, 212, 212, 1, 1]))
      for (const undo of undos) undo()
      equal(results(), [3, 21, 21, 0, 0])
    },

    'a running pass keeps the cases it began with'(subject) {
      for (const grouped of [false, true]) {
        const { Shape, members, values } = scene(subject)
        const view = grouped ? members.grouped() : members
        const direct: unknown[] = []
        const score = subject.operation('score', Shape).cases({
          _() {
            if (direct.length === 0) {
              score.extend({ square: () => 100 })
              direct.push(score(values[2]))
            }
            return 1
          },
        })
        equal([view.sum(score), direct, view.sum(score)], [6, [100], 204], grouped ? 'grouped' : 'ordered')
      }
    },

    'a running pair pass keeps the cases it began with'(subject) {
      for (const grouped of [false, true]) {
        const { Shape, members } = scene(subject)
        const view = grouped ? members.grouped() : members
        let undo: (() => void) | undefined
        const meet = subject.operation('meet', Shape, Shape).cases({
          _: { _: () => void (undo ??= meet.extend({ square: { square: () => true } })) },
        })
        equal([view.findPairs(meet).length, view.findPairs(meet).length], [0, 1], grouped ? 'grouped' : 'ordered')
      }
    },

    'a change to one operation reaches no other, nor the table it was given'(subject) {
      const { Shape, square } = shapes(subject)
      const [builder, table] = [subject.operation('which', Shape), echoing('_')]
      const [first, second] = [builder.cases(table), builder.cases(table)]
      first.extend(echoing('square'))
      equal([first(square), second(square), Object.keys(table)], ['square', '_', ['_']])
    },
  },
}
