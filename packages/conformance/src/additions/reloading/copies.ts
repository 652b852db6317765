import { array, constantFrom, dictionary, nat, record } from 'fast-check'
import { equal, outcome, throws } from '../../expect.ts'
import { contents, shapes } from '../../fixtures.ts'
import { hold } from '../../properties/hold.ts'
import type { Topic } from '../../topic.ts'

// Names that a strategy might be tempted to use for its own ends are among them.
const fields = dictionary(constantFrom('r', 'w', 'data', 'index', 'value', 'brand', 'own', 'accept'), nat(9), {
  maxKeys: 3,
  noNullPrototype: true,
})

export const copies: Topic['rules'] = {
  'from gives a spread of a value its edits, and a call on the spread itself is right or refused'(subject) {
    const edit = record({ kind: constantFrom(undefined, 'circle', 'rect'), fields })
    hold(record({ first: fields, edits: array(edit, { minLength: 1, maxLength: 3 }) }), 60, ({ first, edits }) => {
      const { Shape } = shapes(subject)
      const read = subject.operation('read', Shape).cases({ _: (data) => ({ ...data }) })
      const original = Shape.make('circle', first)
      let copy = original as object
      let expected = { kind: 'circle', ...first }
      for (const { kind, fields: changed } of edits) {
        copy = { ...copy, ...changed, ...(kind && { kind }) }
        expected = { ...expected, ...changed, ...(kind && { kind }) }
        equal(read(Shape.from(copy)), expected, 'the data after from')
        const direct = outcome(subject, () => read(copy))
        if (direct !== 'UNKNOWN_KIND') equal(direct, expected, 'the data in a call without from')
      }
      equal(contents(Shape, original), { kind: 'circle', ...first }, 'the original')
    })
  },

  'from takes the values of the family that this one replaces, whatever the order of its kinds'(subject) {
    const { square, circle } = shapes(subject)
    const Shape = subject.family('Shape', { square: subject.kind(), dot: subject.kind() })
    const side = subject.operation('side', Shape).cases({ square: (data) => data.w, dot: () => 0 })
    equal(side(Shape.from(square)), 4)
    equal(Shape.toPlain(Shape.from(square)), { kind: 'square', w: 4, h: 4, name: 'tile' })
    equal(side(Shape.from({ ...(square as object), w: 5 })), 5)
    throws(subject, 'UNKNOWN_KIND', () => Shape.from(circle), 'Shape.from')
  },

  'an error that a second family of the same name causes says so'(subject) {
    const [old, { Shape, width }] = [shapes(subject), shapes(subject)]
    const mention = 'a second family named Shape'
    throws(subject, 'BAD_DEFINITION', () => width.widen(old.Shape), mention)
    if (Shape.has(old.rect)) equal(width(old.rect), 2)
    else throws(subject, 'UNKNOWN_KIND', () => width(old.rect), mention, 'Shape.from')
  },
}
