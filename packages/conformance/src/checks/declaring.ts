import { equal, throws } from '../expect.ts'
import { contents, shapes } from '../fixtures.ts'
import type { Topic } from '../topic.ts'

export const declaring: Topic = {
  section: '1. Families',
  rules: {
    'a family has its name, and kinds lists what can be made, in declared order'({ family, kind, trait }) {
      const Pet = family('Pet', { zebra: kind().is('mule'), tame: trait(), ant: kind(), mule: kind().is('tame') })
      equal(Pet.name, 'Pet')
      equal(Pet.kinds, ['zebra', 'ant', 'mule'])
    },

    'a trait cannot be made'(subject) {
      const { Shape } = shapes(subject)
      throws(subject, 'UNKNOWN_KIND', () => Shape.make('named', { name: 'x' }), 'named')
      throws(subject, 'UNKNOWN_KIND', () => Shape.from({ kind: 'named', name: 'x' }), 'named')
    },

    'kinds and traits take any number of parents, and lie under all their ancestors'({ family, kind, trait }) {
      const declarations = {
        top: trait(),
        left: trait().is('top'),
        right: kind().is('top'),
        extra: trait(),
        bottom: kind().is('left', 'right', 'extra'),
        apart: kind(),
      }
      const Node = family('Node', declarations)
      const above = (name: string) => Object.keys(declarations).filter((other) => Node.is(Node.make(name), other))
      equal(above('bottom'), ['top', 'left', 'right', 'extra', 'bottom'])
      equal(above('right'), ['top', 'right'])
      equal(above('apart'), ['apart'])
    },

    'is and tagged chain in either order, and leave the declaration they start from alone'({ family, kind }) {
      const base = kind()
      const Node = family('Node', { a: base, b: base.is('a').tagged(1), c: base.tagged(2).is('a'), d: base })
      const values = Node.kinds.map((name) => Node.make(name))
      equal(
        values.map((value) => Node.data(value).kind),
        ['a', 1, 2, 'd'],
      )
      equal(
        values.map((value) => Node.is(value, 'a')),
        [true, true, true, false],
      )
    },

    "the option tag names the tag's field"({ family, kind, operation }) {
      const Node = family('Node', { leaf: kind(), branch: kind() }, { tag: 'type' })
      const which = operation('which', Node).cases({ leaf: () => 'leaf', branch: () => 'branch' })
      const leaf = Node.make('leaf', { kind: 'branch' })
      equal(contents(Node, leaf), { type: 'leaf', kind: 'branch' })
      equal([which(leaf), which(Node.from({ type: 'branch', kind: 'leaf' }))], ['leaf', 'branch'])
    },

    "tagged gives a string, number or boolean tag, and 1 and '1' differ"({ family, kind, operation, collection }) {
      const tags = [1, '1', 0, '', false, true, 'true', -1.5]
      const names = tags.map((_, index) => `k${index}`)
      const Code = family('Code', Object.fromEntries(tags.map((tag, index) => [`k${index}`, kind().tagged(tag)])))
      const which = operation('which', Code).cases(Object.fromEntries(names.map((name) => [name, () => name])))
      const values = tags.map((tag) => Code.from({ kind: tag }))
      equal(
        names.map((name) => Code.data(Code.make(name)).kind),
        tags,
      )
      equal(
        values.map((value) => Code.kindOf(value)),
        names,
      )
      equal(
        values.map((value) => which(value)),
        names,
      )
      equal(collection(Code, values).map(which), names)
      equal(collection(Code, values).grouped().map(which), names)
    },

    'a kind with a tag of its own is found by that tag alone'(subject) {
      const Code = subject.family('Code', { one: subject.kind().tagged(1) })
      for (const tag of ['one', '1', true, [1]]) throws(subject, 'UNKNOWN_KIND', () => Code.from({ kind: tag }))
      throws(subject, 'UNKNOWN_KIND', () => Code.make('1'))
    },

    'familyOf declares a family from a list of tags, with traits'({ familyOf, operation }) {
      const Node = familyOf()('Node', ['Name', 'Arrow', 'Method', 7], {
        tag: 'type',
        traits: { callable: ['Arrow', 'Method'] },
      })
      const role = operation('role', Node).cases({ callable: () => 'callable', Name: () => 'name', 7: () => 'seven' })
      equal(Node.kinds, ['Name', 'Arrow', 'Method', '7'])
      equal(
        ['Name', 'Method', 7].map((type) => role(Node.from({ type }))),
        ['name', 'callable', 'seven'],
      )
    },
  },
}
