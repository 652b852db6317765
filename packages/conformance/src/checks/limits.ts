import { equal, throws } from '../expect.ts'
import { flatKinds, numberedNames, shapes } from '../fixtures.ts'
import { echoing } from '../tables.ts'
import type { Topic } from '../topic.ts'

export const limits: Topic = {
  section: '4. Errors, limits and generated code',
  rules: {
    'a family of 4,096 kinds works'(subject) {
      const Big = subject.family('Big', flatKinds(subject, numberedNames(4096)))
      const which = subject.operation('which', Big).cases(echoing('k0', 'k256', 'k4095', '_'))
      const values = ['k4095', 'k256', 'k255', 'k0'].map((name) => Big.make(name))
      const members = subject.collection(Big, values)
      equal(
        values.map((value) => which(value)),
        ['k4095', 'k256', '_', 'k0'],
      )
      equal(members.map(which), ['k4095', 'k256', '_', 'k0'])
      equal(members.grouped().map(which), ['k0', '_', 'k256', 'k4095'])
    },

    'more than 4,096 kinds throw LIMIT_EXCEEDED'(subject) {
      throws(
        subject,
        'LIMIT_EXCEEDED',
        () => subject.family('Big', flatKinds(subject, numberedNames(4097))).name,
        'Big',
      )
    },

    'more than four dispatched arguments throw LIMIT_EXCEEDED'(subject) {
      const { Shape } = shapes(subject)
      throws(
        subject,
        'LIMIT_EXCEEDED',
        () => subject.operation('five', Shape, Shape, Shape, Shape, Shape).partial({}),
        'five',
      )
    },

    // No clock is read: a strategy that fills a cell for each of these 10 ** 9 and 10 ** 12 tuples runs out of memory.
    'cost follows the cases written, not kinds to the power of arguments'(subject) {
      const Big = subject.family('Big', flatKinds(subject, numberedNames(1000)))
      const call = (op: (...values: unknown[]) => unknown, names: string) =>
        op(...names.split(' ').map((name) => Big.make(name)))
      const three = subject
        .operation('three', Big, Big, Big)
        .cases(echoing('_ _ _', 'k1 _ _', 'k1 k2 _', 'k999 k998 k997'))
      const four = subject.operation('four', Big, Big, Big, Big).cases(echoing('_ _ _ _', 'k1 k2 k3 k999'))
      equal(
        ['k5 k6 k7', 'k1 k6 k7', 'k1 k2 k7', 'k999 k998 k997'].map((names) => call(three, names)),
        ['_ _ _', 'k1 _ _', 'k1 k2 _', 'k999 k998 k997'],
      )
      equal([call(four, 'k1 k2 k3 k999'), call(four, 'k1 k2 k3 k998')], ['k1 k2 k3 k999', '_ _ _ _'])
      equal(three.check(), { missing: [], ambiguous: [] })
      throws(subject, 'MISSING_CASE', () => subject.operation('gappy', Big, Big, Big).cases(echoing('k1 _ _')))
    },

    'check throws LIMIT_EXCEEDED rather than list over 1,000,000 tuples'(subject) {
      const Big = subject.family('Big', flatKinds(subject, numberedNames(101)))
      throws(
        subject,
        'LIMIT_EXCEEDED',
        () => subject.operation('gappy', Big, Big, Big).partial({}).check().missing.length,
      )
    },

    'there is no global registry: families with the same names do not meet'(subject) {
      const { family, kind, operation } = subject
      const globals = Reflect.ownKeys(globalThis).length
      const First = family('Other', { a: kind(), b: kind().is('a') })
      const first = operation('which', First).cases(echoing('a'))
      const Second = family('Other', { b: kind(), a: kind().is('b') })
      const second = operation('which', Second).cases(echoing('b'))
      equal([first(First.make('b')), second(Second.make('a'))], ['a', 'b'])
      equal([First.is(First.make('a'), 'b'), Second.is(Second.make('a'), 'b')], [false, true])
      equal(Reflect.ownKeys(globalThis).length, globals, 'the count of global variables')
    },
  },
}
