import { equal, same } from '../expect.ts'
import { shapes } from '../fixtures.ts'
import { cloneRecord, isPlain } from '../realm.ts'
import type { Topic } from '../topic.ts'

export const serialising: Topic = {
  section: '1. Families',
  rules: {
    'toPlain gives a shallow plain tagged copy'(subject) {
      const { Shape } = shapes(subject)
      const centre = { x: 0 }
      const value = Shape.make('circle', { r: 1, centre })
      const plain = Shape.toPlain(value)
      equal(isPlain(plain), true, 'the copy is a plain object')
      equal(Reflect.ownKeys(plain), ['kind', 'r', 'centre'])
      same(plain.centre, centre, 'a nested object')
      plain.r = 2
      equal(Shape.data(value).r, 1, 'the value, after a write to the copy')
    },

    'a value crosses structuredClone by toPlain and from'(subject) {
      const { Shape, square, width } = shapes(subject)
      const back = Shape.from(cloneRecord(Shape.toPlain(square)))
      equal([Shape.kindOf(back), width(back)], ['square', 4])
    },

    'JSON.stringify of a value gives its tagged form'(subject) {
      const { Shape, rect } = shapes(subject)
      const Code = subject.family('Code', { off: subject.kind().tagged(0) }, { tag: 'op' })
      equal(JSON.stringify([rect, Code.make('off')]), '[{"kind":"rect","w":2,"h":3},{"op":0}]')
      equal(JSON.stringify(Shape.data(rect)), '{"kind":"rect","w":2,"h":3}')
    },

    'nested values round-trip through JSON with the reviver'(subject) {
      const { Shape, circle, square, width } = shapes(subject)
      const text = JSON.stringify(Shape.make('rect', { w: 7, inner: circle, list: [square] }))
      const back: unknown = JSON.parse(text, Shape.reviver)
      const { inner, list } = Shape.data(back)
      equal(
        [back, inner, list].flat().map((value) => width(value)),
        [7, 2, 4],
      )
      equal(JSON.stringify(back), text)
    },

    'the reviver leaves all that has no known tag alone'(subject) {
      const { Shape } = shapes(subject)
      const others = [null, 1, 'circle', [], { r: 1 }, { kind: 'blob' }, { kind: 'named' }, { kind: 'constructor' }]
      equal(JSON.parse(JSON.stringify(others), Shape.reviver), others)
    },
  },
}
