import { equal, throws } from '../../expect.ts'
import { heat, shapes } from '../../fixtures.ts'
import type { Subject } from '../../subject.ts'
import type { Topic } from '../../topic.ts'
import { retractOf } from './subject.ts'

/** The shapes, a plugin's door under rect, and a collection that holds one. */
function withDoor(subject: Subject) {
  const fixture = shapes(subject, { open: true })
  const { Shape, rect } = fixture
  Shape.extend({ door: subject.kind().is('rect') })
  const door = Shape.make('door', { w: 9 })
  return { ...fixture, door, members: subject.collection(Shape, [door, rect]), retract: retractOf(subject) }
}

export const retracting: Topic['rules'] = {
  'a retracted kind is gone from the family, and its values are refused by name, in hot code too'(subject) {
    const { Shape, door, rect, width, members, retract } = withDoor(subject)
    heat(() => [width(door), members.grouped().sum(width), Shape.make('door'), Shape.from({ kind: 'door' })])
    retract(Shape, 'door')
    retract(Shape, 'door')
    equal([Shape.kinds, Shape.has(door), width(rect)], [['circle', 'rect', 'square'], false, 2])
    for (const action of [
      () => width(door),
      () => Shape.from(door),
      () => Shape.from({ kind: 'door' }),
      () => members.sum(width),
      () => members.grouped().sum(width),
    ]) {
      throws(subject, 'UNKNOWN_KIND', action, 'retracted kind door')
    }
    throws(subject, 'UNKNOWN_KIND', () => Shape.make('door'), 'door')
    equal(members.size, 2)
  },

  'a collection saves the members of a retracted kind, and they are restored once it is back'(subject) {
    const sorts = [subject.exports.collection, subject.exports.packed].filter(Boolean) as Subject['collection'][]
    for (const create of sorts) {
      const { Shape, door, width, retract } = withDoor(subject)
      const members = create(Shape, [door])
      retract(Shape, 'door')
      const saved = JSON.parse(JSON.stringify(members))
      equal(saved.members, [[0, { kind: 'door', w: 9 }]])
      throws(subject, 'UNKNOWN_KIND', () => create(Shape, saved), 'retracted kind door')
      Shape.extend({ door: subject.kind().is('rect') })
      equal([members.map(width), create(Shape, saved).map(width)], [[9], [9]])
    }
  },

  'a kind that is declared again has its old values and views back, under its new parents'(subject) {
    const { Shape, door, width, members, retract } = withDoor(subject)
    const [doors, rects, named] = [members.only('door'), members.only('rect'), members.only('named')]
    equal([doors.map(width), rects.map(width), named.size], [[9], [9, 2], 0])
    retract(Shape, 'door')
    Shape.extend({ door: subject.kind().is('named') })
    throws(subject, 'MISSING_CASE', () => width(door), 'door')
    width.extend({ door: (data) => -data.w })
    equal([width(door), doors.map(width), rects.map(width), named.grouped().map(width)], [-9, [-9], [2], [-9]])
  },

  'a kind that is declared again meets its new schema'(subject) {
    const { Shape, retract } = withDoor(subject)
    retract(Shape, 'door')
    const validate = () => ({ issues: [{ message: 'too wide' }] })
    Shape.extend({ door: subject.kind({ '~standard': { version: 1, vendor: 'test', validate } }) })
    throws(subject, 'INVALID_FIELDS', () => Shape.make('door', { w: 9 }), 'too wide')
    throws(subject, 'INVALID_FIELDS', () => Shape.from({ kind: 'door', w: 9 }), 'too wide')
  },

  'a retracted kind needs no case'(subject) {
    const { Shape, width, retract } = withDoor(subject)
    Shape.extend({ dot: subject.kind() })
    equal(width.check().missing, [['dot']])
    retract(Shape, 'dot')
    equal(width.check().missing, [])
    subject.operation('later', Shape).cases({ circle: () => 1, rect: () => 2 })
  },

  "retract refuses a family's own kind, an unknown one and a parent without its children, and changes nothing"(
    subject,
  ) {
    const { Shape, door, width, retract } = withDoor(subject)
    Shape.extend({ gate: subject.kind().is('door') })
    throws(subject, 'BAD_DEFINITION', () => retract(Shape, 'gate', 'circle'), 'circle', 'extend')
    throws(subject, 'UNKNOWN_KIND', () => retract(Shape, 'gate', 'dor'), 'dor')
    throws(subject, 'BAD_DEFINITION', () => retract(Shape, 'door'), 'gate')
    throws(subject, 'BAD_DEFINITION', () => Shape.extend({ door: subject.kind() }), 'retract')
    equal([Shape.kinds.slice(3), width(door)], [['door', 'gate'], 9])
  },

  'a retracted name keeps its tag, so that no other kind gets its values'(subject) {
    const { Shape, retract } = withDoor(subject)
    retract(Shape, 'door')
    throws(subject, 'BAD_DEFINITION', () => Shape.extend({ gate: subject.kind().tagged('door') }), 'door')
    throws(subject, 'BAD_DEFINITION', () => Shape.extend({ door: subject.kind().tagged(1) }), 'same tag')
    throws(subject, 'BAD_DEFINITION', () => Shape.extend({ door: subject.trait() }), 'same sort')
  },
}
