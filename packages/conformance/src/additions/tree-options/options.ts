import { equal, same, thrownBy, throws } from '../../expect.ts'
import type { Topic } from '../../topic.ts'
import { grove, inBothForms, treeOf, type Context, type Node } from '../trees/fixture.ts'

export const options: Topic = {
  section: 'L. Tree options',
  rules: {
    'a list as children names the only fields that hold them, in any kind': inBothForms(
      ({ trace, leaf, list, box }) => {
        const plugin = { kind: 'plugin', attributes: leaf('no'), items: [leaf('b')] }
        equal(trace(list('a', plugin, box('c', leaf('no')))), '+a +b -b +c -c -a')
      },
      { children: ['items'] },
    ),

    'emptied gives what takes the place of a node removed from a field': inBothForms(
      ({ Grove, tree, trace, print, dataOf, leaf, list, box }) => {
        const root = list('a', leaf('b'), box('c', leaf('d')))
        equal(print(tree.transform(root, { leaf: () => null })), 'a[c(c.inner)]')
        const steps = trace(root, { '+b': ({ remove }) => remove(), '+d': ({ remove }) => remove() })
        equal([steps, print(root)], ['+a +b +c +d -c -a', 'a[c(c.inner)]'])
        equal(Grove.has(dataOf(dataOf(root).items[0]).inner), Grove.has(root), 'whether it is a value')
      },
      { emptied: (parent: Node, key: string) => ({ kind: 'leaf', name: `${parent.name}.${key}` }) },
    ),

    'when emptied throws, or gives what is no node, nothing changes': inBothForms((fixture, subject) => {
      const { Grove, print, leaf, box } = fixture
      const root = box('a', leaf('b'))
      const remove = (emptied: () => unknown) =>
        treeOf(subject, Grove, { emptied }).walk(root, { enter: { leaf: (_, cursor) => cursor.remove() } })
      const error = new Error('required')
      function refuse(): never {
        throw error
      }
      same(
        thrownBy(() => remove(refuse)),
        error,
        'what is thrown',
      )
      throws(subject, 'UNKNOWN_KIND', () => remove(() => 'text'), 'emptied')
      equal(print(root), 'a(b)')
      equal(print(remove(() => null)), 'a(null)')
    }),

    'context tells a handler where its node hung in the input': inBothForms(
      ({ tree, dataOf, leaf, list, box }) => {
        const root = list('a', leaf('b'), box('c', leaf('d')))
        const contexts: Context[] = []
        tree.transform(root, {
          _(node, context) {
            contexts.push(context)
            return node.kind === 'leaf' ? null : undefined
          },
        })
        equal(
          contexts.map(({ parent, key, index, ancestors }) => [
            parent?.name,
            key,
            index,
            ancestors.map(({ name }) => name).join(''),
          ]),
          [
            ['a', 'items', 0, 'a'],
            ['c', 'inner', undefined, 'ac'],
            ['a', 'items', 1, 'a'],
            [undefined, undefined, undefined, ''],
          ],
        )
        same(contexts[2]!.parent, dataOf(root), 'the parent')
      },
      { context: true },
    ),

    'without context a handler gets one argument': inBothForms(({ tree, leaf }) => {
      const counts: number[] = []
      tree.transform(leaf('a'), { leaf: (...given) => void counts.push(given.length) })
      equal(counts, [1])
    }),

    'a long list is whole at every moment'(subject) {
      const { tree, dataOf, leaf, list } = grove(subject, 'data')
      const root = list('a', ...Array.from({ length: 5000 }, (_, at) => leaf(`${at}`)))
      const lengths = new Set<number>()
      tree.walk(root, {
        enter: { leaf: ({ name }, { remove }) => (name === '0' ? remove() : lengths.add(dataOf(root).items.length)) },
      })
      equal([...lengths], [4999])
    },

    'a walk keeps its position in a list that another walk edits': inBothForms(({ trace, print, leaf, list }) => {
      const root = list('a', leaf('b'), leaf('c'), leaf('d'), leaf('e'), leaf('f'))
      const steps = trace(root, {
        '+c': () =>
          trace(root, {
            '+b': ({ remove }) => remove(),
            '+c': ({ replace }) => replace([leaf('x'), leaf('y')]),
            '+d': ({ remove }) => remove(),
            '+e': ({ replace }) => replace(leaf('z')),
          }),
      })
      equal([steps, print(root)], ['+a +b -b +c -c +z -z +f -f -a', 'a[x y z f]'])
    }),

    'an option of the wrong type is refused'(subject) {
      for (const given of [{ children: [1] }, { parent: true }, { emptied: null }, { context: 'yes' }]) {
        throws(subject, 'BAD_DEFINITION', () => grove(subject, 'data', given), Object.keys(given)[0]!)
      }
    },
  },
}
