import { equal, same, throws } from '../../expect.ts'
import type { Topic } from '../../topic.ts'
import { grove, inBothForms } from './fixture.ts'

export const rewriting: Topic = {
  section: 'E. Trees',
  rules: {
    'transform goes children first, and never writes': inBothForms(({ tree, print, leaf, list, box }) => {
      const root = list('a', leaf('drop'), leaf('twice'), box('b', leaf('drop')), box('c', leaf('old')))
      const before = print(root)
      const outcomes: Record<string, unknown> = { drop: null, twice: [leaf('p'), leaf('q')], old: leaf('new') }
      const seen: string[] = []
      const result = tree.transform(root, {
        leaf: ({ name }) => outcomes[name],
        box: (node) => void seen.push(print(node)),
      })
      equal([print(result), seen, print(root)], ['a[p q b(null) c(new)]', ['b(null)', 'c(new)'], before])
    }),

    'transform shares what did not change': inBothForms(({ tree, dataOf, leaf, list, box }) => {
      const kept = box('b', leaf('c'))
      const root = list('a', kept, leaf('d'))
      same(tree.transform(root, { leaf: () => undefined, _: (node) => node }), root, 'the result of no change')
      const result = tree.transform(root, { leaf: ({ name }) => (name === 'd' ? null : undefined) })
      same(dataOf(result).items[0], kept, 'a subtree with no change')
    }),

    'transform keeps prototypes, and makes values of a tree of values'(subject) {
      const { Grove, tree, dataOf, leaf, box } = grove(subject, 'values')
      const result = tree.transform(box('a', leaf('b')), { leaf: (node) => ({ ...node, name: 'c' }) })
      equal([Grove.kindOf(result), Grove.data(dataOf(result).inner).name], ['box', 'c'])
      const prototype = {}
      const parsed: unknown = Object.assign(Object.create(prototype), { kind: 'plugin', inner: leaf('b') })
      same(Object.getPrototypeOf(tree.transform(parsed, { leaf: () => null })), prototype, "a copy's prototype")
    },

    'transform refuses a result that does not fit': inBothForms(({ tree, leaf, box }, subject) => {
      const root = box('a', leaf('b'))
      throws(subject, 'BAD_EDIT', () => tree.transform(root, { leaf: (node) => [node, node] }), 'no list')
      throws(subject, 'BAD_EDIT', () => tree.transform(root, { box: () => null }), 'root')
      throws(subject, 'UNKNOWN_KIND', () => tree.transform(root, { leaf: () => false }), 'transform')
      throws(subject, 'BAD_DEFINITION', () => tree.transform(root, { laef: () => null }), '"leaf"')
    }),

    "fold gives the children's results under their fields' names": inBothForms(({ tree, leaf, list, box }, subject) => {
      const root = list('a', box('b', leaf('c')), null, list('d'), { kind: 'plugin', ['__proto__']: leaf('e') })
      const result = tree.fold(root, { leaf: ({ name }) => name, _: (_, children) => children })
      equal(result, { items: [{ inner: 'c' }, null, { items: [] }, { ['__proto__']: 'e' }] })
      throws(subject, 'MISSING_CASE', () => tree.fold(root, { holder: () => 0 }), 'leaf')
      throws(subject, 'MISSING_CASE', () => tree.fold(root, { holder: () => 0, leaf: () => 0 }), 'plugin')
    }),
  },
}
