import { equal, same, throws } from '../expect.ts'
import { flatKinds, heat, numberedNames, scene, shapes } from '../fixtures.ts'
import { echoing } from '../tables.ts'
import type { Topic } from '../topic.ts'

export const newKinds: Topic = {
  section: '5. The open world',
  rules: {
    'extend returns the same family, with the new kinds last'(subject) {
      const { kind, trait } = subject
      const { Shape } = shapes(subject, { open: true })
      const { reviver } = Shape
      same(
        Shape.extend({ round: trait(), oval: kind().is('round', 'named'), dot: kind().tagged(0) }),
        Shape,
        'the family',
      )
      equal(Shape.kinds, ['circle', 'rect', 'square', 'oval', 'dot'])
      equal(
        ['round', 'named', 'rect'].map((name) => Shape.is(Shape.make('oval'), name)),
        [true, true, false],
      )
      equal(Shape.kindOf(JSON.parse('{"kind":0}', reviver)), 'dot')
    },

    'extend on a closed family throws CLOSED_FAMILY'(subject) {
      for (const options of [{}, { open: false }]) {
        const { Shape } = shapes(subject, options)
        throws(subject, 'CLOSED_FAMILY', () => Shape.extend({ dot: subject.kind() }), 'Shape')
        equal(Shape.kinds, ['circle', 'rect', 'square'])
      }
    },

    "a new kind that a parent's case or _ covers works at once, in hot code too"(subject) {
      const { Shape, circle, rect, width } = shapes(subject, { open: true })
      const one = subject.operation('one', Shape).cases(echoing('circle', '_'))
      const two = subject.operation('two', Shape, Shape).symmetric().cases(echoing('circle rect', '_ _'))
      heat(() => [width(rect), one(rect), two(circle, rect), two(rect, circle)])
      Shape.extend({ door: subject.kind().is('rect'), dot: subject.kind() })
      const [door, dot] = [Shape.make('door', { w: 9 }), Shape.make('dot')]
      equal([width(door), one(dot), width(circle)], [9, '_', 2])
      equal(
        [two(circle, door), two(door, circle), two(circle, dot), two(dot, door)],
        ['circle rect', 'circle rect', '_ _', '_ _'],
      )
    },

    'any other new kind throws MISSING_CASE until a case is added'(subject) {
      const { Shape, circle, width } = shapes(subject, { open: true })
      heat(() => width(circle))
      throws(subject, 'UNKNOWN_KIND', () => width({ kind: 'dot' }))
      const dot = Shape.extend({ dot: subject.kind() }).make('dot')
      throws(subject, 'MISSING_CASE', () => width(dot), 'width', 'dot')
      equal(width.check().missing, [['dot']])
      width.extend({ dot: () => 0 })
      equal([width(dot), width.check().missing], [0, []])
    },

    "a new kind under two cases is ambiguous, and does not take its first parent's"(subject) {
      const { Shape, circle, width } = shapes(subject, { open: true })
      heat(() => width(circle))
      const pill = Shape.extend({ pill: subject.kind().is('circle', 'rect') }).make('pill')
      throws(subject, 'AMBIGUOUS_CASE', () => width(pill))
    },

    'existing collections and views accept new kinds'(subject) {
      const { Shape, members, make, idOf, number } = scene(subject, { open: true })
      const views = [members, members.grouped(), members.only('rect'), members.only('rect').grouped()]
      heat(() => views.map((view) => view.sum(number)))
      Shape.extend({ door: subject.kind().is('rect'), dot: subject.kind() })
      members.add(make('dot', 7))
      members.set(idOf(2), make('door', 8))
      equal(
        views.map((view) => view.map(number).join('')),
        ['1834567', '4153687', '18356', '15368'],
      )
      equal(
        views.map((view) => view.size),
        [7, 7, 5, 5],
      )
    },

    'a family may grow during a pass, past 256 kinds'(subject) {
      for (const grouped of [false, true]) {
        const { Shape, members, make, idOf, number } = scene(subject, { open: true })
        const grow = subject.operation('grow', Shape).cases({
          _(data) {
            if (data.n === 2) {
              Shape.extend(flatKinds(subject, numberedNames(300)))
              members.set(idOf(6), make('k299', 60)).add(make('k253', 7))
            }
            return data.n
          },
        })
        equal((grouped ? members.grouped() : members).sum(grow), 75)
        equal(members.grouped().map(number), [2, 4, 1, 5, 3, 7, 60])
      }
    },

    'a failed extend leaves the family as it was'(subject) {
      const { kind } = subject
      const { Shape, circle, width } = shapes(subject, { open: true })
      for (const [code, bad] of [
        ['BAD_DEFINITION', { orphan: kind().is('ghost') }],
        ['BAD_DEFINITION', { circle: kind() }],
        ['BAD_DEFINITION', { named: kind() }],
        ['BAD_DEFINITION', { disc: kind().tagged('circle') }],
        ['BAD_DEFINITION', { hen: kind().is('egg'), egg: kind().is('hen') }],
        ['LIMIT_EXCEEDED', flatKinds(subject, numberedNames(4096))],
      ] as const) {
        throws(subject, code, () => Shape.extend({ dot: kind(), ...bad }).name)
        equal([Shape.kinds, width(circle), width.check().missing], [['circle', 'rect', 'square'], 2, []])
        throws(subject, 'UNKNOWN_KIND', () => Shape.make('dot'))
        throws(subject, 'UNKNOWN_KIND', () => Shape.from({ kind: 'dot' }))
      }
      equal(width(Shape.extend({ dot: kind().is('circle') }).make('dot', { r: 3 })), 6)
    },

    'widen returns the same operation or collection, and refuses another family'(subject) {
      const { Shape, width } = shapes(subject, { open: true })
      const members = subject.collection(Shape)
      const Wider = Shape.extend({ dot: subject.kind() })
      same(width.widen(Wider), width, 'the operation')
      same(members.widen(Wider), members, 'the collection')
      const Other = shapes(subject, { open: true }).Shape
      throws(subject, 'BAD_DEFINITION', () => width.widen(Other))
      throws(subject, 'BAD_DEFINITION', () => members.widen(Other))
    },
  },
}
