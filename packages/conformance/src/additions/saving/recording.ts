import { equal, same, throws } from '../../expect.ts'
import { shapes } from '../../fixtures.ts'
import type { SharedRules } from '../collections/subject.ts'

export const recording: SharedRules = {
  'save gives the JSON text, with no optional field that would be empty'(subject, create) {
    const { Shape } = shapes(subject)
    const members = create(Shape, [Shape.make('circle', { r: 1, tags: ['a', { b: null }] })])
    equal(members.save(), JSON.stringify(members))
    equal(Object.keys(members.toJSON()), ['formatVersion', 'nextId', 'members'])
    throws(subject, 'BAD_DEFINITION', () => create(Shape, members.save()), 'JSON.parse')
  },

  'save refuses what would not come back, with its path, where toJSON does not throw'(subject, create) {
    const { Shape } = shapes(subject)
    class Bag {
      size = 1
    }
    const lost = [NaN, Infinity, 1n, Symbol(), () => 1, new Map(), new Set(), /a/, new Bag(), new Float64Array(1)]
    const odd = [Object.create(null), { [Symbol()]: 1 }, { toJSON: () => 1 }, Array(2), Object.assign([], { a: 1 })]
    for (const thing of [...lost, ...odd]) {
      const members = create(Shape, [Shape.make('circle'), Shape.make('circle', { cargo: [0, { thing }] })])
      throws(subject, 'INVALID_FIELDS', () => members.save(), 'member 1', 'cargo[1].thing')
      equal(members.toJSON().members.length, 2)
    }
    let deep = {}
    for (let depth = 0; depth < 20_000; depth++) deep = { deep }
    const broken = Object.defineProperty({}, 'x', { enumerable: true, get: () => JSON.parse('{') })
    equal(create(Shape, [Shape.make('circle', { deep, broken })]).toJSON().members.length, 1)
    throws(subject, 'INVALID_FIELDS', () => create(Shape, [Shape.make('circle', { deep })]).save(), 'deep')
  },

  'a long chain of members comes back linked'(subject, create) {
    const { Shape } = shapes(subject)
    const chain = Array.from({ length: 12_000 }, () => Shape.make('circle'))
    for (const [at, value] of chain.entries()) Shape.data(value).next = chain[at + 1] ?? chain[0]
    const restored = create(Shape, JSON.parse(create(Shape, chain).save()))
    same(Shape.data(restored.get(0)).next, restored.get(1), 'the second member')
    same(Shape.data(restored.get(11_999)).next, restored.get(0), 'the first member')
  },

  'records that do not fit the members are refused with their cause'(subject, create) {
    const { Shape } = shapes(subject)
    const members = [[0, { kind: 'circle', n: 1, at: 'noon', part: { kind: 'circel' } }]]
    const restoring = (records: object) => () => create(Shape, { formatVersion: 1, nextId: 1, members, ...records })
    throws(subject, 'BAD_DEFINITION', restoring({ dates: 5 }), 'dates')
    throws(subject, 'BAD_DEFINITION', restoring({ dates: [[7, 'at']] }), 'member 7')
    throws(subject, 'BAD_DEFINITION', restoring({ dates: [[0, 'at']] }), 'noon')
    throws(subject, 'BAD_DEFINITION', restoring({ plain: [[0, 'n']] }), 'member 0, at n')
    throws(subject, 'BAD_DEFINITION', restoring({ undefineds: [[0, '__proto__', 'x']] }), '__proto__')
    throws(subject, 'BAD_DEFINITION', restoring({ links: [[[0], [0]]] }), 'link')
    throws(subject, 'BAD_DEFINITION', restoring({ links: [[[0, 'n']]] }), 'links')
    throws(subject, 'UNKNOWN_KIND', restoring({ values: [[0, 'part']] }), 'circel', 'part')
  },
}
