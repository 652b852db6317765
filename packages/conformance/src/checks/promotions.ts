import { equal, throws } from '../expect.ts'
import { flatKinds, heat } from '../fixtures.ts'
import { illTyped, type Data, type Subject } from '../subject.ts'
import { echoing } from '../tables.ts'
import type { Topic } from '../topic.ts'

/** Numbers whose conversions record the way they came in the field `name`. */
function tower(subject: Subject) {
  const Num = subject.family('Num', {
    ...flatKinds(subject, ['int', 'real', 'complex']),
    byte: subject.kind().is('int'),
  })
  const to = (target: string) => (data: Data) => Num.make(target, { name: `${data.name}>${target}` })
  const make = (name: string) => Num.make(name, { name })
  const steps = { int: { real: to('real') }, real: { complex: to('complex') } }
  return { Num, to, steps, int: make('int'), real: make('real'), complex: make('complex'), byte: make('byte') }
}

const ways = (...args: Data[]) => args.map((data) => data.name).join(' ')

export const promotions: Topic = {
  section: '5. The open world',
  rules: {
    'a promotion converts an argument in either position, and cases counts what it covers'(subject) {
      const { Num, steps, int, real, complex } = tower(subject)
      const add = subject
        .operation('add', Num, Num)
        .promoting(steps)
        .cases({ int: { int: ways }, real: { real: ways }, complex: { complex: ways } })
      equal(
        [add(int, real), add(real, int), add(complex, real)],
        ['int>real real', 'real int>real', 'complex real>complex'],
      )
      equal(add(int, real, { name: 'further' }), 'int>real real further')
      equal(add.check(), { missing: [], ambiguous: [] })
      equal(Num.toPlain(int), { kind: 'int', name: 'int' }, 'the argument afterwards')
    },

    'promotions chain, and start from any kind under their key'(subject) {
      const { Num, steps, int, byte } = tower(subject)
      const trace = subject.operation('trace', Num).promoting(steps).cases({ complex: ways })
      equal([trace(int), trace(byte)], ['int>real>complex', 'byte>real>complex'])
    },

    'promotions are tried only when no case applies'(subject) {
      const { Num, steps, int } = tower(subject)
      equal(subject.operation('one', Num).promoting(steps).cases(echoing('real', '_'))(int), '_')
      const crossed = subject
        .operation('two', Num, Num)
        .promoting(steps)
        .partial(echoing('int _', '_ int', 'real real'))
      throws(subject, 'AMBIGUOUS_CASE', () => crossed(int, int))
    },

    'the fewest conversions win'(subject) {
      const { Num, to, steps, int } = tower(subject)
      equal(subject.operation('near', Num).promoting(steps).cases(echoing('complex', 'real'))(int), 'real')
      const shortcut = { ...steps, int: { real: to('real'), complex: to('complex') } }
      equal(subject.operation('short', Num).promoting(shortcut).cases({ complex: ways })(int), 'int>complex')
    },

    'a tie between promotions is an ambiguity'(subject) {
      const { Num, steps, int } = tower(subject)
      const builder = subject.operation('add', Num, Num).promoting(steps)
      const add = builder.partial(echoing('int real', 'real int'))
      throws(subject, 'AMBIGUOUS_CASE', () => add(int, int), 'add')
      equal(add.check().ambiguous.map(String), ['int,int', 'int,byte', 'byte,int', 'byte,byte'])
      throws(subject, 'AMBIGUOUS_CASE', () => builder.cases(echoing('int real', 'real int', 'complex complex')))
    },

    'a gap that no promotion closes stays a gap, even if promotions run in a circle'(subject) {
      const { Num, to, int } = tower(subject)
      const builder = subject.operation('which', Num).promoting({ int: { real: to('real') }, real: { int: to('int') } })
      throws(subject, 'MISSING_CASE', () => builder.cases(echoing('complex')))
      throws(subject, 'MISSING_CASE', () => builder.partial(echoing('complex'))(int))
    },

    'promotions come before otherwise, and reach mirrored cases'(subject) {
      const { Num, steps, int, complex } = tower(subject)
      const builder = subject
        .operation('add', Num, Num)
        .symmetric()
        .otherwise(() => 'otherwise')
      const add = builder.promoting(steps).partial({ real: { complex: ways } })
      equal([add(complex, int), add(complex, complex)], ['int>real complex', 'otherwise'])
    },

    'passes promote too'(subject) {
      const { Num, steps, int, real } = tower(subject)
      const trace = subject.operation('trace', Num).promoting(steps).partial({ real: ways })
      const both = subject
        .operation('both', Num, Num)
        .promoting(steps)
        .partial({ real: { real: (a, b) => a.kind === b.kind } })
      const members = subject.collection(Num, [int, real])
      for (const view of [members, members.grouped()]) {
        equal([view.map(trace), view.findPairs(both)], [['int>real', 'real'], [[int, real]]])
      }
    },

    'a case added later takes over from a promotion'(subject) {
      const { Num, steps, int } = tower(subject)
      const which = subject.operation('which', Num).promoting(steps).cases(echoing('complex'))
      heat(() => which(int))
      const undo = which.extend(echoing('real'))
      equal(which(int), 'real')
      undo()
      equal(which(int), 'complex')
    },

    "an override's next promotes when a promotion would have run"(subject) {
      const { Num, steps, int } = tower(subject)
      const trace = subject.operation('trace', Num).promoting(steps).partial({ real: ways })
      trace.override({ int: (next) => (data) => `wrapped ${next(data)}` })
      equal(trace(int), 'wrapped int>real')
    },

    'a conversion that returns another kind throws WRONG_KIND'(subject) {
      const { Num, to, int } = tower(subject)
      const which = subject
        .operation('which', Num)
        .promoting({ int: { real: to('complex') } })
        .partial(echoing('real'))
      throws(subject, 'WRONG_KIND', () => which(int), 'real', 'complex')
    },

    'a promotion with an unknown name, or that is no function, throws BAD_DEFINITION'(subject) {
      const { Num, to } = tower(subject)
      for (const [from, target, convert] of [
        ['blob', 'real', to('real')],
        ['int', 'blob', to('real')],
        ['int', 'real', illTyped(42)],
      ] as const) {
        throws(subject, 'BAD_DEFINITION', () =>
          subject
            .operation('which', Num)
            .promoting({ [from]: { [target]: convert } })
            .partial({}),
        )
      }
    },
  },
}
