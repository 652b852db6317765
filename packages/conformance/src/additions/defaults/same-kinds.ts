import { array, boolean, nat, record, tuple } from 'fast-check'
import { equal, throws } from '../../expect.ts'
import { flatKinds, heat, numberedNames, shapes } from '../../fixtures.ts'
import { declare, hierarchies } from '../../properties/hierarchy.ts'
import { hold } from '../../properties/hold.ts'
import { allCalls, builderFor, casesFor, compareCalls, compareGaps, entriesFrom } from '../../properties/operations.ts'
import { candidatesFor } from '../../properties/resolver.ts'
import { illTyped, type Table } from '../../subject.ts'
import type { Topic } from '../../topic.ts'
import { sameKindOf } from './subject.ts'

export const sameKinds: Topic['rules'] = {
  'sameKind serves two values of the very same kind, in calls and in passes'(subject) {
    const names = numberedNames(20)
    const Many = subject.family('Many', flatKinds(subject, names))
    const gap = subject.operation('gap', Many, Many).cases({
      _: { [sameKindOf(subject)]: (a, b, by) => (b.n - a.n) * by.n, _: () => 0 },
    })
    const values = [1, 3].flatMap((n) => names.map((name) => Many.make(name, { n })))
    heat(() => equal([gap(values[7], values[27], { n: 5 }), gap(values[7], values[28], { n: 5 })], [10, 0]))
    const members = subject.collection(Many, values)
    for (const view of [members, members.grouped()]) {
      const found = view.findPairs(gap, { n: 1 }).map(([value]) => Many.kindOf(value))
      equal(found.sort(), names.toSorted())
    }
  },

  'a written case wins over sameKind, unless it is as wide as the row'(subject) {
    const { Shape, circle, rect, square } = shapes(subject)
    const sameKind = sameKindOf(subject)
    const which = subject.operation('which', Shape, Shape).cases({ _: { [sameKind]: () => 'same', _: () => '_' } })
    const results = () => [which(circle, circle), which(rect, rect), which(square, square), which(rect, square)]
    equal(results(), ['same', 'same', 'same', '_'])
    which.extend({ rect: { rect: () => 'rects' }, circle: { _: () => 'circle' } })
    equal(results(), ['circle', 'rects', 'rects', 'rects'])
    const undo = which.extend({ rect: { [sameKind]: () => 'same rects' } })
    equal(results(), ['circle', 'rects', 'same rects', 'rects'])
    equal(which.explain('square', 'square').chosen, ['rect', 'sameKind'])
    which.extend({ named: { [sameKind]: () => 'same named' } })
    equal(which.check().ambiguous, [['square', 'square']])
    undo()
    equal(which(square, square), 'rects')
  },

  'sameKind serves later kinds and promoted ones, and can be overridden'(subject) {
    const { Shape, circle, rect } = shapes(subject, { open: true })
    const sameKind = sameKindOf(subject)
    const pair = subject
      .operation('pair', Shape, Shape)
      .promoting({ circle: { rect: () => rect } })
      .partial({ _: { [sameKind]: (a, b) => `${a.kind} ${b.kind}` } })
    heat(() => equal([pair(circle, circle), pair(rect, circle)], ['circle circle', 'rect rect']))
    const dot = Shape.extend({ dot: subject.kind() }).make('dot')
    equal(pair(dot, dot), 'dot dot')
    throws(subject, 'MISSING_CASE', () => pair(dot, rect), '(dot, rect)')
    throws(subject, 'DUPLICATE_CASE', () => pair.extend({ _: { [sameKind]: () => 0 } }), '(_, sameKind)')
    pair.override({ _: { [sameKind]: (next) => (a, b) => `[${next(a, b)}]` } })
    equal(pair(dot, dot), '[dot dot]')
  },

  'sameKind is refused anywhere but second, of two arguments of one family'(subject) {
    const [{ Shape }, Other] = [shapes(subject), shapes(subject).Shape]
    const row = { [sameKindOf(subject)]: () => 0 }
    const refused = [
      [[Shape], row],
      [[Shape, Shape], row],
      [[Shape, Other], { _: row }],
      [[Shape, Shape, Shape], { _: row }],
    ] as const
    for (const [families, table] of refused) {
      throws(subject, 'BAD_DEFINITION', () => subject.operation('bad', ...families).partial(table), 'sameKind')
    }
    const notCallable = { _: { [sameKindOf(subject)]: illTyped(1) } }
    throws(subject, 'BAD_DEFINITION', () => subject.operation('bad', Shape, Shape).partial(notCallable), 'sameKind')
  },

  'in random tables, sameKind takes just the like pairs that no case but (_, _) applies to'(subject) {
    const table = array(tuple(nat(839), nat(839)), { maxLength: 4 })
    hold(
      record({ hierarchy: hierarchies(), symmetric: boolean(), table }),
      50,
      ({ hierarchy, symmetric, table: drawn }) => {
        const model = { hierarchy, symmetric, entries: entriesFrom(hierarchy, 2, drawn) }
        const family = declare(subject, hierarchy)
        const written = casesFor(model.entries)
        const cases = { ...written, _: { ...(written['_'] as Table), [sameKindOf(subject)]: () => 'same' } }
        const isLeft = (kinds: string[]) => candidatesFor(model, kinds).every(({ keys }) => String(keys) === '_,_')
        const calls = allCalls(model, 2).map((call) =>
          call.kinds[0] === call.kinds[1] && isLeft(call.kinds) ? { ...call, expected: 'same' } : call,
        )
        const builder = builderFor(subject, family, 2, model)
        compareCalls(subject, family, builder.partial(cases), calls)
        compareGaps(subject, builder, cases, calls)
      },
    )
  },
}
