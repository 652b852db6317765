import { equal, outcome, throws } from '../../expect.ts'
import { flatKinds } from '../../fixtures.ts'
import { illTyped, type Data, type Operation, type Subject, type Table, type Undo } from '../../subject.ts'
import type { Topic } from '../../topic.ts'

/** An operation on reals alone, and conversions that note their label in the field `name`. */
function numbers(subject: Subject) {
  const Num = subject.family('Num', flatKinds(subject, ['int', 'real']), { open: true })
  const by = (label: string, to: string) => (data: Data) => Num.make(to, { name: `${data.name} ${label}` })
  const add = subject
    .operation('add', Num, Num)
    .promoting({ int: { real: by('declared', 'real') } })
    .cases({ real: { real: (a, b) => `${a.name} + ${b.name}` } }) as Operation & { promote(table: Table): Undo }
  const make = (name: string) => Num.make(name, { name })
  return { Num, by, add, make }
}

export const promoting: Topic['rules'] = {
  'promote adds a conversion that chains with the others, until it is undone'(subject) {
    const { Num, by, add, make } = numbers(subject)
    Num.extend({ bit: subject.kind() })
    const call = () => outcome(subject, () => add(make('bit'), make('real')))
    equal(call(), 'MISSING_CASE')
    const undo = add.promote({ bit: { int: by('widened', 'int') } })
    equal([call(), add.check().missing], ['bit widened declared + real', []])
    undo()
    equal(call(), 'MISSING_CASE')
  },

  'promote replaces a conversion with the same two ends, and is undone in any order'(subject) {
    const { by, add, make } = numbers(subject)
    const call = () => add(make('real'), make('int'))
    const [first, second, third] = ['first', 'second', 'third'].map((label) =>
      add.promote({ int: { real: by(label, 'real') } }),
    )
    const seen = [call()]
    for (const undo of [second, third, third, first]) seen.push((undo?.(), call()))
    equal(
      seen,
      ['third', 'third', 'first', 'first', 'declared'].map((label) => `real + int ${label}`),
    )
  },

  'a promote that is refused changes nothing'(subject) {
    const { by, add, make } = numbers(subject)
    const int = { real: by('new', 'real') }
    throws(subject, 'BAD_DEFINITION', () => add.promote({ int, reel: { int: by('new', 'int') } }), 'reel')
    throws(subject, 'BAD_DEFINITION', () => add.promote({ int, real: { int: illTyped(1) } }), 'a function')
    equal(add(make('int'), make('real')), 'int declared + real')
  },

  'a running pass keeps the conversions that it began with'(subject) {
    const { Num, by, make } = numbers(subject)
    const name = subject
      .operation('name', Num)
      .promoting({ int: { real: by('declared', 'real') } })
      .cases({ real: (data) => (name.promote({ int: { real: by('later', 'real') } }), data.name) }) as Operation & {
      promote(table: Table): Undo
    }
    const ints = subject.collection(Num, [make('int'), make('int')])
    equal([ints.map(name), name(make('int'))], [['int declared', 'int declared'], 'int later'])
  },
}
