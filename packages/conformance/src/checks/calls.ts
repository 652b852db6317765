import { equal, outcome, same, thrownBy, throws } from '../expect.ts'
import { flatKinds, heat, nonValues, shapes } from '../fixtures.ts'
import type { Data } from '../subject.ts'
import { echoing, tableOf, tuples } from '../tables.ts'
import type { Topic } from '../topic.ts'

export const calls: Topic = {
  section: '2. Operations',
  rules: {
    'an operation is a plain function'(subject) {
      const { circle, rect, width } = shapes(subject)
      equal(typeof width, 'function')
      equal([circle, rect].map(width), [2, 2])
      equal([width.call(null, circle), width.apply({}, [rect]), width.bind(undefined, circle)()], [2, 2, 2])
    },

    'an operation dispatches on one to four arguments of one family'(subject) {
      const Bit = subject.family('Bit', flatKinds(subject, ['o', 'i']))
      for (const arity of [1, 2, 3, 4]) {
        const families = Array.from({ length: arity }, () => Bit)
        const all = tuples(families.map((family) => family.kinds))
        const spell = subject
          .operation('spell', ...families)
          .cases(tableOf(all.map((names) => [names, (...args: Data[]) => [names, args.map((data) => data.n)]])))
        for (const names of all) {
          equal(spell(...names.map((name, n) => Bit.make(name, { n }))), [names, names.map((_, n) => n)])
        }
      }
    },

    'an operation dispatches on arguments of different families'(subject) {
      const { Shape, circle, square } = shapes(subject)
      const Pen = subject.family('Pen', flatKinds(subject, ['ink', 'chalk']), { tag: 'type' })
      const draw = subject.operation('draw', Pen, Shape).cases({
        ink: { circle: (pen, c) => pen.n + c.r, rect: (pen, r) => pen.n + r.w },
        chalk: { _: () => 0 },
      })
      const ink = Pen.make('ink', { n: 10 })
      equal([draw(ink, circle), draw(ink, square), draw(Pen.make('chalk'), circle)], [11, 14, 0])
      throws(subject, 'UNKNOWN_KIND', () => draw(circle, ink))
      throws(subject, 'UNKNOWN_KIND', () => draw(ink, ink))
    },

    'handlers get exactly the further arguments that were passed'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const lists = [[], [undefined], [1, 2], [rect, null, 3], [1, 2, 3, 4, 5, 6, 7, 8, undefined]]
      for (const arity of [1, 2, 3, 4]) {
        const families = Array.from({ length: arity }, () => Shape)
        const table = tableOf([[families.map(() => '_'), (...args: Data[]) => args.slice(arity)]])
        const rest = subject
          .operation('rest', ...families)
          .takes()
          .returns()
          .cases(table)
        for (const further of lists) equal(rest(...families.map(() => circle), ...further), further)
      }
    },

    "a handler's result reaches the caller unchanged"(subject) {
      const { Shape, circle } = shapes(subject)
      for (const result of [...nonValues(), false, -0, () => 1]) {
        const constant = subject
          .operation('constant', Shape)
          .otherwise(() => 'otherwise')
          .cases({ _: () => result })
        same(constant(circle), result, 'the result')
      }
    },

    'a handler runs once, whatever it returns'(subject) {
      const { Shape, circle } = shapes(subject)
      for (const result of [undefined, null, false, 0]) {
        let runs = 0
        const counted = subject.operation('counted', Shape).cases({ _: () => (runs++, result) })
        equal([counted(circle), counted(circle), runs], [result, result, 2])
      }
    },

    'what a handler throws reaches the caller unchanged, and the handler runs once'(subject) {
      const { Shape, circle } = shapes(subject)
      for (const thrown of [new TypeError('x is not a function'), new EvalError('refused'), 'text', undefined]) {
        let runs = 0
        const fail = () => {
          runs++
          throw thrown
        }
        const one = subject.operation('one', Shape).cases({ _: fail })
        const two = subject.operation('two', Shape, Shape).cases({ _: { _: fail } })
        same(
          thrownBy(() => one(circle)),
          thrown,
          'the error',
        )
        same(
          thrownBy(() => two(circle, circle)),
          thrown,
          'the error',
        )
        equal(runs, 2, 'runs of the handler in two calls')
      }
    },

    'an argument that is no value throws UNKNOWN_KIND, even under _'(subject) {
      const { Shape, circle, width } = shapes(subject)
      const one = subject.operation('one', Shape).cases({ _: () => 1 })
      const three = subject.operation('three', Shape, Shape, Shape).cases({ _: { _: { _: () => 3 } } })
      const blob = subject.family('Other', { blob: subject.kind() }).make('blob')
      heat(() => [width(circle), one(circle), three(circle, circle, circle)])
      for (const bad of [...nonValues(), blob, { kind: 'named' }]) {
        throws(subject, 'UNKNOWN_KIND', () => width(bad))
        throws(subject, 'UNKNOWN_KIND', () => one(bad))
        throws(subject, 'UNKNOWN_KIND', () => three(bad, circle, circle))
        throws(subject, 'UNKNOWN_KIND', () => three(circle, bad, circle))
        throws(subject, 'UNKNOWN_KIND', () => three(circle, circle, bad))
      }
      throws(subject, 'UNKNOWN_KIND', () => three(circle))
    },

    'a call that fails does so again, and spoils no call after it'(subject) {
      const { Shape, circle, rect, square } = shapes(subject)
      for (const rest of [[], ['_'], ['_', '_'], ['_', '_', '_']]) {
        const table = echoing(...['rect', 'named'].map((name) => [name, ...rest].join(' ')))
        const which = subject.operation('which', Shape, ...rest.map(() => Shape)).partial(table)
        const call = (first: unknown) => outcome(subject, () => which(first, ...rest.map(() => rect)))
        const answer = ['rect', ...rest].join(' ')
        for (const [bad, code] of [
          [circle, 'MISSING_CASE'],
          [square, 'AMBIGUOUS_CASE'],
          [null, 'UNKNOWN_KIND'],
        ]) {
          equal([rect, bad, bad, rect].map(call), [answer, code, code, answer])
        }
      }
    },

    'two operations with one name and one family keep their own cases'(subject) {
      const { Shape, circle } = shapes(subject)
      const [first, second] = [1, 2].map((answer) => subject.operation('twin', Shape).cases({ _: () => answer }))
      equal([first!(circle), second!(circle), first!(circle)], [1, 2, 1])
    },

    'a handler may call its own operation'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const order: (...args: unknown[]) => unknown = subject.operation('order', Shape, Shape).partial({
        circle: { rect: (a, b) => [order(Shape.from(b), Shape.from(a)), a.kind, b.kind] },
        rect: { circle: (a, b) => `${a.kind} ${b.kind}` },
      })
      equal(order(circle, rect), ['rect circle', 'circle', 'rect'])
    },

    "a builder's steps leave the builder they start from alone"(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const builder = subject.operation('meet', Shape, Shape)
      const table = { circle: { rect: () => 'met' } }
      equal(builder.symmetric().partial(table)(rect, circle), 'met')
      equal(builder.otherwise(() => 'otherwise').partial(table)(rect, circle), 'otherwise')
      throws(subject, 'MISSING_CASE', () => builder.partial(table)(rect, circle))
    },

    'otherwise receives the raw arguments of a call that would throw UNKNOWN_KIND or MISSING_CASE'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const fallback = (...raw: unknown[]) => raw
      const one = subject
        .operation('one', Shape)
        .otherwise(fallback)
        .partial({ circle: () => 'case' })
      const two = subject
        .operation('two', Shape, Shape)
        .otherwise(fallback)
        .partial({ circle: { circle: () => 'case' } })
      equal([one(circle), two(circle, circle)], ['case', 'case'])
      for (const other of [rect, ...nonValues()]) {
        equal(one(other), [other])
        equal(one(other, 1, 2), [other, 1, 2])
        equal(two(circle, other, 1), [circle, other, 1])
        equal(two(other, circle), [other, circle])
      }
    },

    'otherwise does not relax cases'(subject) {
      const { Shape } = shapes(subject)
      const builder = subject.operation('width', Shape).otherwise(() => 0)
      throws(subject, 'MISSING_CASE', () => builder.cases({ circle: () => 1 }))
    },

    'otherwise catches neither an ambiguity nor what a handler throws'(subject) {
      const { Shape, circle, square, width } = shapes(subject)
      const guarded = subject
        .operation('guarded', Shape)
        .otherwise(() => 'otherwise')
        .partial({ circle: () => width(null), rect: () => 1, named: () => 2 })
      throws(subject, 'AMBIGUOUS_CASE', () => guarded(square))
      throws(subject, 'UNKNOWN_KIND', () => guarded(circle), 'width')
    },
  },
}
