import { watchGeneration } from '../code-generation.ts'
import { equal, same, thrownBy, throws } from '../expect.ts'
import { heat, scene, shapes } from '../fixtures.ts'
import { illTyped, type Handler, type Override } from '../subject.ts'
import { echoing, permutations } from '../tables.ts'
import type { Topic } from '../topic.ts'

const wrapIn =
  (label: string): Override =>
  (next) =>
  (...args) =>
    `${label}(${next(...args)})`

const passOn: Override =
  (next) =>
  (...args) =>
    next(...args)

const addOne: Override = (next) => (data) => Number(next(data)) + 1

export const overrides: Topic = {
  section: '5. The open world',
  rules: {
    'override wraps a case, and next takes data and further arguments'(subject) {
      const { Shape, circle, square } = shapes(subject)
      const scale = subject.operation('scale', Shape).cases({ circle: () => 0, rect: (r, by) => r.w * by.n })
      heat(() => scale(square, { n: 2 }))
      const undo = scale.override({ rect: (next) => (r, by) => [next(r, by), next(r, { ...by, n: 10 })] })
      equal([scale(square, { n: 2 }), scale(circle)], [[8, 40], 0])
      undo()
      equal(scale(square, { n: 2 }), 8)
    },

    'next is what would have run without the entry'(subject) {
      const { Shape, circle, rect, square } = shapes(subject)
      const which = subject.operation('which', Shape).cases(echoing('_'))
      which.override({ square: wrapIn('a') })
      equal([which(square), which(rect)], ['a(_)', '_'])
      const undo = which.extend(echoing('rect'))
      equal(which(square), 'a(rect)')
      which.override({ rect: wrapIn('b') })
      equal([which(square), which(rect), which(circle)], ['a(b(rect))', 'b(rect)', '_'])
      undo()
      equal(which(square), 'a(b(_))')
    },

    'an override leaves a more specific case alone'(subject) {
      const { Shape, rect, square } = shapes(subject)
      const which = subject.operation('which', Shape).partial(echoing('rect', 'square'))
      which.override({ rect: wrapIn('a') })
      equal([which(rect), which(square)], ['a(rect)', 'square'])
    },

    'next throws MISSING_CASE when nothing would have run'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const which = subject.operation('which', Shape).partial({})
      which.override({ circle: wrapIn('a'), rect: () => () => 'alone' })
      equal(which(rect), 'alone')
      throws(subject, 'MISSING_CASE', () => which(circle))
    },

    'overrides stack, the latest outermost, and are undone in any order'(subject) {
      const labels = ['a', 'b', 'c']
      for (const order of permutations(labels)) {
        const { circle, width } = shapes(subject)
        const undos = new Map(labels.map((label) => [label, width.override({ circle: wrapIn(label) })]))
        equal(width(circle), 'c(b(a(2)))')
        for (const label of order) {
          undos.get(label)?.()
          undos.get(label)?.()
          undos.delete(label)
          equal(
            width(circle),
            [...undos.keys()].reduce<unknown>((inner, outer) => `${outer}(${inner})`, 2),
          )
        }
      }
    },

    'an override of a symmetric case serves both orders'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const meet = subject
        .operation('meet', Shape, Shape)
        .symmetric((result) => `flip(${result})`)
        .partial({ circle: { rect: (a, b) => `${a.kind} ${b.kind}` } })
      meet.override({ circle: { rect: wrapIn('a') } })
      equal([meet(circle, rect), meet(rect, circle)], ['a(circle rect)', 'flip(a(circle rect))'])
    },

    'next reaches the mirror of a case, and overrides that mirror each other run once each'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const meet = subject.operation('meet', Shape, Shape).symmetric().partial(echoing('circle rect', '_ _'))
      meet.override({ rect: { circle: wrapIn('a') } })
      equal(meet(rect, circle), 'a(circle rect)')
      const loose = subject.operation('loose', Shape, Shape).symmetric().partial(echoing('_ _'))
      loose.override({ circle: { rect: wrapIn('a') } })
      loose.override({ rect: { circle: wrapIn('b') } })
      equal(loose(rect, circle), 'b(a(_ _))')
    },

    'an override that only calls next leaves otherwise the very arguments of the call'(subject) {
      const { Shape, circle, square } = shapes(subject)
      const raw = subject
        .operation('raw', Shape, Shape)
        .symmetric((result) => ['flipped', result])
        .otherwise((...args) => args)
        .partial({})
      raw.override({ circle: { rect: passOn }, _: { _: passOn } })
      heat(() => {
        equal(raw(circle, square, 1, undefined), [circle, square, 1, undefined])
        equal(raw(square, circle), [square, circle])
      })
    },

    'an override that only calls next leaves promotions as they were'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const builder = subject
        .operation('side', Shape)
        .promoting({ circle: { rect: (c) => Shape.make('rect', { w: 2 * c.r }) } })
      const side = builder.partial({ rect: (r) => r.w })
      side.override({ _: passOn })
      equal([side(circle), side(rect)], [2, 2])
      const [raw, refusing] = [builder.otherwise((value) => value).partial({}), builder.partial({})]
      for (const operation of [raw, refusing]) operation.override({ rect: passOn })
      same(raw(circle), circle, 'what otherwise gets')
      throws(subject, 'MISSING_CASE', () => refusing(circle), 'side(circle)')
    },

    'next takes other data, and never goes back to a more specific case'(subject) {
      const { Shape, circle, rect, square } = shapes(subject)
      const read = subject
        .operation('read', Shape)
        .otherwise((value) => Shape.toPlain(value))
        .partial({})
      read.override({ circle: (next) => () => next(Shape.data(rect)), rect: (next) => () => next(Shape.data(square)) })
      equal([read(circle), read(rect)], [Shape.toPlain(rect), Shape.toPlain(square)])
      const which = subject
        .operation('which', Shape)
        .cases({ _: () => '_', square: (data) => which.caseFor('rect')(data) })
      which.override({ rect: (next) => (data) => `a(${next({ ...data })})` })
      equal(which(square), 'a(_)')
    },

    'next can be called before its override has run, and after that has returned'(subject) {
      const { Shape, circle, rect } = shapes(subject)
      const which = subject.operation('which', Shape).cases(echoing('_', 'rect'))
      const nexts: Handler[] = []
      const later: Override = (next) => (nexts.push(next), (data) => () => next(data))
      const undo = which.override({ circle: later, rect: later })
      equal([nexts[0]!(Shape.data(circle)), nexts[1]!(Shape.data(rect))], ['_', 'rect'])
      const waiting = [which(circle), which(rect)] as (() => unknown)[]
      undo()
      equal(
        waiting.map((finish) => finish()),
        ['_', 'rect'],
      )
    },

    "an override's entry runs once, when it is added"(subject) {
      const { circle, width } = shapes(subject)
      let runs = 0
      width.override({ circle: (next) => (runs++, next) })
      equal(runs, 1, 'runs when added')
      width(circle)
      width.override({ circle: addOne })()
      equal([width(circle), runs], [2, 1])
    },

    'a failed override leaves all as it was'(subject) {
      const { circle, width } = shapes(subject)
      const thrown = new Error('from an entry')
      const fail = () => {
        throw thrown
      }
      throws(subject, 'BAD_DEFINITION', () => width.override({ circle: addOne, blob: addOne }))
      throws(subject, 'BAD_DEFINITION', () => width.override({ circle: addOne, rect: illTyped(42) }))
      throws(subject, 'BAD_DEFINITION', () => width.override({ circle: addOne, rect: () => illTyped(42) }))
      same(
        thrownBy(() => width.override({ circle: addOne, rect: fail })),
        thrown,
        'the error',
      )
      equal(width(circle), 2)
    },

    'hot passes see an override and its undo'(subject) {
      const { members, number } = scene(subject)
      const sums = () => [members.sum(number), members.grouped().sum(number)]
      heat(sums)
      const undo = number.override({ rect: addOne })
      heat(() => equal(sums(), [25, 25]))
      undo()
      equal(sums(), [21, 21])
    },

    // A rebuild shows from outside only as generated code. On the portable path no attempt may reach the engine.
    'hundreds of changes in a row cost one rebuild'(subject) {
      const attemptsAfter = (changes: number) => {
        const { circle, width } = shapes(subject)
        return watchGeneration(subject.path === 'portable', () => {
          for (let change = 0; change < changes; change++) width.override({ circle: addOne })
          equal(width(circle), 2 + changes)
        }).length
      }
      const [few, many] = [attemptsAfter(1), attemptsAfter(300)]
      equal(Math.max(many - few, 0), 0, 'functions generated for 300 changes beyond those for one')
    },
  },
}
