import { equal, same, throws } from '../../expect.ts'
import type { Subject } from '../../subject.ts'
import type { Topic } from '../../topic.ts'
import { inBothForms, type Cursor, type Grove } from '../trees/fixture.ts'

/** The fixture with what is needed to make links, in the field `up`, and to check them. */
function withLinks(grove: Grove) {
  const { dataOf } = grove
  const childrenOf = (node: unknown) => [dataOf(node).items, dataOf(node).inner].flat().filter(Boolean)
  const nodesIn = (node: unknown): unknown[] => [node, ...childrenOf(node).flatMap(nodesIn)]
  return {
    ...grove,
    nodesIn,
    linked(root: unknown) {
      for (const node of nodesIn(root)) for (const child of childrenOf(node)) dataOf(child).up = node
      return root
    },
    requireLinks(root: unknown) {
      same(dataOf(root).up, undefined, "the root's link")
      for (const node of nodesIn(root)) {
        for (const child of childrenOf(node)) same(dataOf(child).up, node, `the link of ${dataOf(child).name}`)
      }
    },
  }
}

const linking = (rule: (grove: ReturnType<typeof withLinks>, subject: Subject) => void, options?: object) =>
  inBothForms((grove, subject) => rule(withLinks(grove), subject), { parent: 'up', ...options })

export const links: Topic = {
  section: 'L. Tree options',
  rules: {
    'an edit links each node that it puts in, and those below': linking((fixture) => {
      const { trace, print, linked, requireLinks, leaf, list, box } = fixture
      const wrapped = leaf('c')
      const root = linked(list('a', leaf('b'), wrapped, list('d', leaf('e')), box('f', leaf('g'))))
      trace(root, {
        '+b': ({ insertBefore }) => insertBefore(box('p', box('q', leaf('r')))),
        '+c': ({ replace }) => replace(box('w', wrapped)),
        '+d': ({ replace }, { items }) => replace(items),
        '+f': ({ replace }, node) => replace({ ...node, name: 'copy' }),
      })
      equal(print(root), 'a[p(q(r)) b w(c) e copy(g)]')
      requireLinks(root)
    }),

    'an edit clears the link of a node taken out, unless it was put in elsewhere': linking((fixture) => {
      const { trace, print, dataOf, linked, requireLinks, leaf, list, box } = fixture
      const [removed, replaced, moved, shifted] = ['r', 's', 'm', 'n'].map(leaf)
      const root = linked(list('a', leaf('b'), removed, box('c', replaced), list('d', moved), shifted))
      let first: Cursor
      const move = (node: unknown) => (cursor: Cursor) => (first.insertBefore(node), cursor.remove())
      trace(root, {
        '+b': (cursor) => (first = cursor),
        '+r': ({ remove }) => remove(),
        '+s': ({ replace }) => replace(leaf('x')),
        '+m': move(moved),
        '+n': move(shifted),
      })
      equal([print(root), dataOf(removed).up, dataOf(replaced).up], ['a[m n b c(x) d[]]', undefined, undefined])
      requireLinks(root)
    }),

    'a node that becomes the root has no link': linking(({ tree, linked, requireLinks, leaf, box }) => {
      const root = linked(box('a', box('b', leaf('c'))))
      requireLinks(tree.walk(root, { leave: ({ name, inner }, { replace }) => name === 'a' && replace(inner) }))
    }),

    'what emptied gives is linked': linking(
      ({ tree, trace, print, linked, requireLinks, leaf, box }) => {
        const root = linked(box('a', leaf('b')))
        requireLinks(tree.transform(root, { leaf: () => null }))
        trace(root, { '+b': ({ remove }) => remove() })
        equal(print(root), 'a(empty)')
        requireLinks(root)
      },
      { emptied: () => ({ kind: 'leaf', name: 'empty' }) },
    ),

    'an edit whose links cannot be set is refused, and changes nothing': linking((fixture, subject) => {
      const { trace, print, dataOf, linked, requireLinks, leaf, list, box } = fixture
      const [wrapped, frozen] = [leaf('b'), leaf('frozen')]
      Object.freeze(dataOf(frozen))
      const root = linked(list('a', wrapped))
      const wrap = ({ replace }: Cursor) => replace([box('w', wrapped), frozen])
      throws(subject, 'BAD_EDIT', () => trace(root, { '+b': wrap }), 'frozen')
      equal(print(root), 'a[b]')
      requireLinks(root)
    }),

    'an edit below a node that has handed its children on is refused': linking((fixture, subject) => {
      const { trace, print, linked, requireLinks, leaf, list } = fixture
      const root = linked(list('a', list('b', leaf('c'))))
      function editLate({ remove }: Cursor): void {
        trace(root, { '+b': ({ replace }, { items }) => replace(items) })
        remove()
      }
      throws(subject, 'BAD_EDIT', () => trace(root, { '+c': editLate }), 'replaced')
      equal(print(root), 'a[c]')
      requireLinks(root)
    }),

    "transform's result shares nothing with its input, and links only to itself": linking(
      ({ tree, print, dataOf, nodesIn, linked, requireLinks, leaf, list, box }) => {
        const skipped = { kind: 'plugin', name: 'p', inner: leaf('q') }
        const root = linked(list('a', leaf('b'), box('c', leaf('d')), list('e'), skipped))
        same(tree.transform(root, { _: (node) => node }), root, 'the result of no change')
        const result = tree.transform(root, { leaf: (node) => (node.name === 'b' ? box('w', node) : undefined) })
        equal([print(root), print(result)], ['a[b c(d) e[] p(q)]', 'a[w(b) c(d) e[] p(q)]'])
        requireLinks(root)
        requireLinks(result)
        const partsOf = (top: unknown) => nodesIn(top).flatMap((node) => [dataOf(node), dataOf(node).items ?? {}])
        equal(
          partsOf(result).filter((part) => partsOf(root).includes(part)),
          [],
          'the nodes and lists in both',
        )
      },
      { unknown: 'skip' },
    ),
  },
}
