// A cache whose key cannot tell two combinations of kinds apart is right in every small family.
import { equal } from '../expect.ts'
import { flatKinds, numberedNames } from '../fixtures.ts'
import type { Subject } from '../subject.ts'
import { echoing, tableOf, tuples } from '../tables.ts'
import type { Topic } from '../topic.ts'

const COLOURS = ['red', 'blue']

/** The parity of the index's bits: neighbours differ, and so do two kinds whose indexes differ in one high bit. */
const colourOf = (index: number): string => COLOURS[index.toString(2).replaceAll('0', '').length % 2]!

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index)

/** A family in which each kind is under one of two traits, so that a table of few cases tells most kinds apart. */
function coloured({ family, kind, trait }: Subject, size: number) {
  const kinds = numberedNames(size).map((name, index) => [name, kind().is(colourOf(index))])
  const Coloured = family(`Of${size}`, { red: trait(), blue: trait(), ...Object.fromEntries(kinds) })
  return { Coloured, values: Coloured.kinds.map((name) => Coloured.make(name)) }
}

/** Makes each call, given as its kinds' indexes, and then each again, when a cache may answer or have overflowed. */
function callTwice(subject: Subject, families: ReturnType<typeof coloured>[], calls: number[][]): void {
  const signatures = tuples(families.map(() => COLOURS)).map((colours) => colours.join(' '))
  const colours = subject
    .operation('colours', ...families.map(({ Coloured }) => Coloured))
    .cases(echoing(...signatures))
  for (const indexes of [...calls, ...calls]) {
    const answer = colours(...indexes.map((index, at) => families[at]!.values[index]))
    const expected = indexes.map(colourOf).join(' ')
    if (answer !== expected) equal(answer, expected, `the case for (${indexes.map((index) => `k${index}`).join(', ')})`)
  }
}

export const manyKinds: Topic = {
  section: '4. Errors, limits and generated code',
  rules: {
    'among many kinds, each kind in each argument finds its own case'(subject) {
      // Past 1,024 where that is cheap, and past 256 elsewhere.
      const [large, medium] = [coloured(subject, 1030), coloured(subject, 260)]
      for (const families of [[large], [large, large], [medium, medium, medium], [medium, medium, medium, medium]]) {
        const calls = families.flatMap(({ values }, varied) =>
          values.map((_, index) => families.map((_family, at) => (at === varied ? index : 0))),
        )
        callTwice(subject, families, calls)
      }
    },

    'every pair of kinds finds its own case, in families of different sizes'(subject) {
      const [small, large] = [coloured(subject, 13), coloured(subject, 29)]
      callTwice(subject, [small, large], tuples([upTo(13), upTo(29)]))
      callTwice(subject, [large, small], tuples([upTo(29), upTo(13)]))
    },

    'pairs of kinds whose names read alike when joined find their own cases'(subject) {
      for (const joint of ['', ...' ,;:|/.-_+#$&>\0\n']) {
        const [short, long] = ['a', `a${joint}a`]
        const Word = subject.family('Word', flatKinds(subject, [short, long]))
        const table = tableOf([
          [[short, long], () => 'short first'],
          [[long, short], () => 'long first'],
        ])
        const order = subject.operation('order', Word, Word).partial(table)
        const [a, b] = [Word.make(short), Word.make(long)]
        equal([order(a, b), order(b, a)], ['short first', 'long first'], `with the kind ${JSON.stringify(long)}`)
      }
    },
  },
}
