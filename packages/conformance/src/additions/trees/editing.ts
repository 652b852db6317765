import { equal, same, throws } from '../../expect.ts'
import type { Topic } from '../../topic.ts'
import { grove, inBothForms, type Cursor } from './fixture.ts'

export const editing: Topic = {
  section: 'E. Trees',
  rules: {
    'remove takes a node out of its list, or sets its field to null': inBothForms(
      ({ trace, print, leaf, list, box }) => {
        const root = list('a', box('b', leaf('x')), leaf('c'), box('d', leaf('e')))
        const remove = (cursor: Cursor) => cursor.remove()
        equal(trace(root, { '+b': remove, '-c': remove, '+e': remove }), '+a +b +c -c +d +e -d -a')
        equal(print(root), 'a[d(null)]')
      },
    ),

    'after replace the walk goes into one node, and meets each of several': inBothForms((fixture) => {
      const { tree, trace, print, leaf, list, box } = fixture
      const root = list('a', leaf('b'), leaf('c'), leaf('d'))
      const steps = trace(root, {
        '+b': ({ replace }) => replace(box('x', leaf('y'))),
        '+c': ({ replace }) => replace([leaf('p'), leaf('q')]),
        '-d': ({ replace }) => replace([leaf('r'), leaf('s')]),
      })
      equal([steps, print(root)], ['+a +b +y -y -x +c +p -p +q -q +d -d -a', 'a[x(y) p q r s]'])
      const other = leaf('other')
      same(tree.walk(root, { enter: (_, { replace }) => replace(other) }), other, 'the new root')
    }),

    'inserted siblings are not met, and index follows': inBothForms(({ trace, print, leaf, list }) => {
      const root = list('a', leaf('b'), leaf('c'))
      const indexes: unknown[] = []
      const steps = trace(root, {
        '+b'(cursor) {
          cursor.insertBefore(leaf('p'), leaf('q'))
          cursor.insertAfter(leaf('r'))
          indexes.push(cursor.index)
        },
        '+c': ({ index }) => indexes.push(index),
      })
      equal([steps, indexes, print(root)], ['+a +b -b +c -c -a', [2, 4], 'a[p q b r c]'])
    }),

    'a node that is wrapped, or that comes up from below, is met once': inBothForms((fixture) => {
      const { trace, print, leaf, list, box } = fixture
      const [wrapped, kept] = [box('b', leaf('c')), leaf('d')]
      const root = list('a', wrapped, kept, box('e', box('f', leaf('g'))))
      const steps = trace(root, {
        '+b': ({ replace }) => replace(box('w', wrapped)),
        '+d': ({ replace }) => replace([leaf('x'), kept]),
        '+e': ({ replace }, { inner }) => replace(inner),
        '+f': ({ replace }, { inner }) => replace(inner),
      })
      equal([steps, print(root)], ['+a +b +c -c -b -w +d +x -x -d +e +f +g -g -a', 'a[w(b(c)) x d g]'])
    }),

    'a tree of values stays one'(subject) {
      const { Grove, trace, dataOf, leaf, list } = grove(subject, 'values')
      const root = list('a', leaf('b'))
      trace(root, { '-b': ({ replace }, node) => replace([node, { kind: 'leaf', name: 'c' }]) })
      equal(dataOf(root).items.map(Grove.has), [true, true])
    },

    'a splice by hand is followed, or refused': inBothForms(({ trace, print, dataOf, leaf, list }, subject) => {
      const root = list('a', leaf('b'), leaf('c'), leaf('d'))
      const { items } = dataOf(root)
      const steps = trace(root, {
        '+b': ({ index }) => items.splice(index!, 1),
        '+c': ({ index }) => items.splice(index!, 0, leaf('x')),
      })
      equal([steps, print(root)], ['+a +b -b +c -c +d -d -a', 'a[x c d]'])
      throws(subject, 'BAD_EDIT', () => trace(root, { '+x': () => items.push(items.shift()) }), 'cursor')
    }),

    'an edit that cannot be made is refused, and changes nothing': inBothForms((fixture, subject) => {
      const { trace, print, dataOf, leaf, list, box } = fixture
      const root = list('a', box('b', leaf('c')))
      const refused = (step: string, edit: (cursor: Cursor) => void, mention: string, code = 'BAD_EDIT') =>
        throws(subject, code, () => trace(root, { [step]: edit }), mention)
      refused('+c', ({ insertAfter }) => insertAfter(leaf('x')), 'no list')
      refused('+c', ({ replace }) => replace([leaf('x'), leaf('y')]), 'no list')
      refused('+a', ({ remove }) => remove(), 'root')
      refused('+b', ({ replace }) => replace([leaf('x'), null]), 'replace', 'UNKNOWN_KIND')
      Object.freeze(dataOf(Object.freeze(dataOf(root).items)[0]))
      refused('+b', ({ remove }) => remove(), 'transform')
      refused('+b', ({ replace }) => replace(leaf('x')), 'transform')
      refused('+c', ({ remove }) => remove(), 'transform')
      equal(print(root), 'a[b(c)]')
    }),
  },
}
