import { equal, same, throws } from '../../expect.ts'
import { isBuiltIn } from '../../realm.ts'
import type { Topic } from '../../topic.ts'
import { grove, inBothForms, treeOf, type Node } from './fixture.ts'

export const walking: Topic = {
  section: 'E. Trees',
  rules: {
    'walk enters and leaves depth first, and returns the root': inBothForms(({ tree, trace, leaf, list, box }) => {
      const root = list('a', box('b', leaf('c')), null, [leaf('d')], 7)
      equal(trace(root), '+a +b +c -c -b +d -d -a')
      equal(trace(root, { '+b': ({ skip }) => skip() }), '+a +b -b +d -d -a')
      equal(trace(root, { '-c': ({ stop }) => stop() }), '+a +b +c -c')
      same(tree.walk(root, {}), root, 'the result')
    }),

    'a table calls the most specific handler, with the data': inBothForms(({ tree, dataOf, leaf, list, box }) => {
      const root = list('a', box('b', leaf('c')))
      const met: unknown[] = []
      tree.walk(root, {
        enter: { holder: (node) => met.push(node), box: () => met.push('box'), _: () => met.push('_') },
      })
      same(met[0], dataOf(root), 'what a handler gets')
      equal(met.slice(1), ['box', '_'])
    }),

    'the cursor says where a node hangs': inBothForms(({ tree, leaf, list, box }) => {
      const places: unknown[] = []
      tree.walk(list('a', leaf('b'), box('c', leaf('d'))), {
        enter: (_, { parent, key, index, ancestors }) =>
          places.push([parent?.name, key, index, ancestors.map(({ name }) => name).join('')]),
      })
      equal(places, [
        [undefined, undefined, undefined, ''],
        ['a', 'items', 0, 'a'],
        ['a', 'items', 1, 'a'],
        ['c', 'inner', undefined, 'ac'],
      ])
    }),

    'a node with an unknown tag is gone through, skipped or refused'(subject) {
      const { trace, leaf, list } = grove(subject, 'values')
      const root = list('a', { kind: 'plugin', body: [leaf('b')] }, { untagged: leaf('c') })
      equal(trace(root), '+a +b -b -a')
      const plain = { kind: 'list', name: 'a', items: [{ kind: 'plugin', body: { kind: 'leaf', name: 'b' } }] }
      equal(grove(subject, 'data', { unknown: 'skip' }).trace(plain), '+a -a')
      throws(subject, 'UNKNOWN_KIND', () => grove(subject, 'data', { unknown: 'throw' }).trace(plain), 'plugin')
    },

    'ignore leaves out a link to the parent, which is otherwise a cycle'(subject) {
      const { trace, leaf, list, dataOf } = grove(subject, 'data')
      const root = list('a', leaf('b'))
      dataOf(dataOf(root).items[0]).parent = root
      throws(subject, 'CYCLE', () => grove(subject, 'data').tree.walk(root, {}), '.parent')
      equal(grove(subject, 'data', { ignore: ['parent'] }).trace(root), '+a +b -b -a')
      equal(trace(root, { '+b': ({ skip }) => skip() }), '+a +b -b -a')
    },

    'children gives the fields and their order, or visits the children itself'(subject) {
      const { leaf, list } = grove(subject, 'data')
      const root = { kind: 'box', name: 'a', x: leaf('x'), y: list('y', leaf('z')), note: leaf('n') }
      equal(grove(subject, 'data', { children: { box: ['y', 'x'] } }).trace(root), '+a +y +z -z -y +x -x -a')
      const children = (node: Node, visit: (child: unknown) => unknown) => visit(node.y) || visit(node.x)
      const visited = grove(subject, 'data', { children })
      equal(visited.trace(root), '+a +y -y +x -x -a')
      throws(subject, 'BAD_EDIT', () => visited.trace(root, { '+x': ({ remove }) => remove() }), 'children')
    },

    'a numeric tag names its handler'(subject) {
      const met: unknown[] = []
      const Coded = subject.familyOf()('Coded', [0, 1])
      treeOf(subject, Coded).walk({ kind: 1, next: { kind: 0, n: 5 } }, { enter: { 0: ({ n }) => met.push(n) } })
      equal(met, [5])
    },

    'walk refuses a promise, and walkAsync waits for it': inBothForms(({ tree, leaf, list }, subject) => {
      const root = list('a', leaf('b'))
      throws(subject, 'BAD_DEFINITION', () => tree.walk(root, { enter: async () => {} }), 'walkAsync')
      const met: string[] = []
      const result = tree.walkAsync(root, { enter: ({ name }) => new Promise(() => met.push(name)) })
      equal([isBuiltIn(result, 'Promise'), met], [true, ['a']])
    }),

    'what is no node, no walker or no option is refused'(subject) {
      const { tree, leaf } = grove(subject, 'values')
      for (const root of [null, 1, {}, [leaf('a')]]) throws(subject, 'UNKNOWN_KIND', () => tree.walk(root, {}))
      throws(subject, 'BAD_DEFINITION', () => tree.walk(leaf('a'), (() => {}) as never), 'enter')
      for (const options of [{ ignore: 'parent' }, { unknown: 'pass' }, { children: 1 }, { children: { box: 'x' } }]) {
        throws(subject, 'BAD_DEFINITION', () => grove(subject, 'data', options), Object.keys(options)[0]!)
      }
    },

    'depth is no limit'(subject) {
      const { tree, leaf, box } = grove(subject, 'data')
      let root = leaf('end')
      for (let level = 0; level < 20_000; level++) root = box('box', root)
      const changed = tree.transform(root, { leaf: () => box('box', leaf('end')) })
      equal(tree.fold(changed, { leaf: () => 0, box: (_, { inner }) => (inner as number) + 1 }), 20_001)
      let left = 0
      tree.walk(root, { leave: () => left++ })
      equal(left, 20_001)
    },
  },
}
