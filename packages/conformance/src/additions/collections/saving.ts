import { equal, throws } from '../../expect.ts'
import type { Family } from '../../subject.ts'
import { sceneIn, type Saved, type Searchable, type SharedRules } from './subject.ts'

export const listed = (family: Family, members: Searchable) =>
  Array.from(members.entries(), ([id, value]) => [id, family.toPlain(value)] as const)

/** A collection's saved form: as it is, and through JSON without and with `reviver`. */
function formsOf(family: Family, members: Searchable): unknown[] {
  const json = JSON.stringify(members)
  return [members.toJSON(), JSON.parse(json), JSON.parse(json, family.reviver)]
}

export const saving: SharedRules = {
  'a saved form restores the same ids and order, and deleted ids stay dead'(subject, create) {
    const { Shape, members, make, idOf } = sceneIn(subject, create)
    members.delete(idOf(1))
    members.delete(idOf(6))
    members.set(idOf(2), make('rect', 7))
    for (const saved of formsOf(Shape, members)) {
      const restored = create(Shape, saved)
      equal(listed(Shape, restored), listed(Shape, members))
      equal([restored.get(idOf(1)), restored.get(idOf(6)), restored.only('rect').size], [undefined, undefined, 3])
      const id = restored.add(make('circle', 8))
      equal([1, 2, 3, 4, 5, 6].map(idOf).includes(id), false, 'whether an id came back')
      equal(Shape.data(restored.get(id)).n, 8)
    }
  },

  'an emptied collection remembers its ids'(subject, create) {
    const { Shape, members, make, idOf } = sceneIn(subject, create)
    members.clear()
    const id = create(Shape, JSON.parse(JSON.stringify(members))).add(make('circle', 7))
    equal([1, 2, 3, 4, 5, 6].map(idOf).includes(id), false, 'whether an id came back')
  },

  'a saved form is a snapshot, which can be restored many times'(subject, create) {
    const { Shape, members, numbers } = sceneIn(subject, create)
    const before = numbers(members)
    const forms = formsOf(Shape, members)
    const spoil = subject.operation('spoil', Shape).cases({ _: (data) => (data.n = -1) })
    members.forEach(spoil)
    for (const saved of forms) {
      create(Shape, saved).forEach(spoil)
      equal(numbers(create(Shape, saved)), before)
    }
  },

  'values inside members are restored as values, with or without reviver'(subject, create) {
    const { Shape, make } = sceneIn(subject, create)
    const inner = Shape.make('rect', { parts: [{ deep: make('circle', 3) }] })
    const members = create(Shape, [Shape.make('square', { inner })])
    for (const saved of formsOf(Shape, members)) {
      const [outer] = create(Shape, saved)
      const [part] = Shape.as(Shape.data(outer).inner, 'rect').parts as { deep: unknown }[]
      equal(Shape.as(part!.deep, 'circle').n, 3)
    }
  },

  'restoring runs no schema, and nor does from on a restored member'(subject, create) {
    const validate = ({ n }: { n: number }) => ({ value: { n: n * 100 } })
    const Price = subject.family('Price', {
      cents: subject.kind({ '~standard': { version: 1, vendor: 'suite', validate } }),
    })
    const [restored] = create(Price, JSON.parse(JSON.stringify(create(Price, [Price.make('cents', { n: 2 })]))))
    equal([Price.data(restored).n, Price.data(Price.from(Price.data(restored))).n], [200, 200])
  },

  'version 1 of the saved form opens, whatever the order and size of its ids'(subject, create) {
    const { Shape, make } = sceneIn(subject, create)
    const huge = 2 ** 52
    const members = [huge, 3, 2 ** 32].map((id, n) => [id, { kind: 'circle', n }])
    const restored = create(Shape, { formatVersion: 1, nextId: huge + 9, members })
    const added = restored.add(make('circle', 3))
    equal(added > huge, true, 'whether a new id is above the saved ones')
    equal(
      [huge, 3, 2 ** 32, added].map((id) => Shape.data(restored.get(id)).n),
      [0, 1, 2, 3],
    )
    equal(
      [restored.get(4), restored.get(huge + 1), restored.delete(huge), restored.size],
      [undefined, undefined, true, 3],
    )
    const last = create(Shape, { formatVersion: 1, nextId: Number.MAX_SAFE_INTEGER, members })
    throws(subject, 'LIMIT_EXCEEDED', () => last.add(make('circle', 4)))
  },

  'a damaged or newer form is refused with its cause'(subject, create) {
    const { Shape } = sceneIn(subject, create)
    const circle = { kind: 'circle', n: 1 }
    const restoring = (change: Partial<Record<keyof Saved, unknown>>) => () =>
      create(Shape, { formatVersion: 1, nextId: 9, members: [], ...change })
    const withIds = (...ids: unknown[]) => restoring({ members: ids.map((id) => [id, circle]) })
    throws(subject, 'BAD_DEFINITION', restoring({ formatVersion: 2 }), 'newer', '2')
    throws(subject, 'BAD_DEFINITION', restoring({ formatVersion: undefined }), 'formatVersion')
    for (const nextId of [-1, 1.5, '9', null, 1e300]) throws(subject, 'BAD_DEFINITION', restoring({ nextId }), 'nextId')
    for (const members of [null, {}, [null], [circle], [[1]]]) {
      throws(subject, 'BAD_DEFINITION', restoring({ members }), 'members')
    }
    for (const id of [-1, 0.5, '1', null, 9, 1e300]) throws(subject, 'BAD_DEFINITION', withIds(id), String(id))
    throws(subject, 'BAD_DEFINITION', withIds(7, 2, 7), 'id 7')
    throws(subject, 'UNKNOWN_KIND', restoring({ members: [[4, { kind: 'circel' }]] }), 'circel', 'id 4')
    throws(subject, 'UNKNOWN_KIND', restoring({ members: [[4, null]] }), 'id 4')
  },
}
