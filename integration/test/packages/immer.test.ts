import { applyPatches, createDraft, current, enableMapSet, enablePatches, finishDraft, freeze } from 'immer'
import { Immer, immerable, original, produce, produceWithPatches } from 'immer'
import { describe, expect, it } from 'vitest'
import { everyShapes } from '../../support/shapes.ts'

enablePatches()
enableMapSet()

describe.each(everyShapes)('Immer with $name', ({ library, Shape, area, areas, grow, shapes, expectUsable }) => {
  const frozen = () => freeze({ shapes: shapes() }, true)

  function expectGrown(before, after) {
    expectUsable(before.shapes)
    expect(areas(after.shapes)).toEqual([12, 4])
    expect(after.shapes[1]).toBe(before.shapes[1])
    expect(Object.isFrozen(Shape.data(after.shapes[0]))).toBe(true)
    expect(Shape.toPlain(after.shapes[0])).toStrictEqual({ kind: 'circle', r: 2 })
  }

  it('values work when frozen and in a draft, where reading them changes nothing', () => {
    const before = frozen()
    expect(Object.isFrozen(Shape.data(before.shapes[0]))).toBe(true)
    expectUsable(before.shapes)
    expect(produce(before, (draft) => expectUsable(draft.shapes))).toBe(before)
  })

  it.each(
    Object.entries({
      "a handler's write": (draft) => grow(draft.shapes[0]),
      'a write to the data': (draft) => void Shape.data(draft.shapes[0]).r++,
      'a write through from': (draft) => grow(Shape.from(Shape.data(draft.shapes[0]))),
      'a grouped pass': (draft) => library.collection(Shape, draft.shapes).only('circle').forEach(grow),
      'a new value': (draft) => void (draft.shapes[0] = Shape.make('circle', { ...Shape.data(draft.shapes[0]), r: 2 })),
      'a spread': (draft) => void (draft.shapes[0] = Shape.from({ ...draft.shapes[0], r: 2 })),
    }),
  )('%s makes a new state, however Immer copies, and its patches redo and undo that', (_how, recipe) => {
    const before = frozen()
    for (const useStrictShallowCopy of [false, true, 'class_only']) {
      expectGrown(before, new Immer({ useStrictShallowCopy }).produce(before, recipe))
    }
    const [after, patches, inverse] = produceWithPatches(before, recipe)
    expectGrown(before, applyPatches(before, patches))
    expectUsable(applyPatches(after, inverse).shapes)
    expectGrown(before, applyPatches(before, JSON.parse(JSON.stringify(patches), Shape.reviver)))
  })

  it('current and original give values that outlive the draft', () => {
    const before = frozen()
    const draft = createDraft(before)
    grow(draft.shapes[0])
    const [now, one, then] = [current(draft), current(draft.shapes[0]), original(draft.shapes[0])]
    grow(draft.shapes[0])
    expect(areas([finishDraft(draft).shapes[0], now.shapes[0], one, then])).toEqual([27, 12, 12, 3])
  })

  it('a value can be the whole state, or sit in a Map or a Set', () => {
    const [circle] = frozen().shapes
    const inMap = produce(new Map([[1, circle]]), (draft) => grow(draft.get(1)))
    const inSet = produce(new Set([circle]), (draft) => draft.forEach((value) => grow(value)))
    expect(areas([produce(circle, (draft) => grow(draft)), inMap.get(1), ...inSet, circle])).toEqual([12, 12, 12, 3])
  })

  it('a value that is made around a draft holds no draft afterwards', () => {
    const before = frozen()
    const after = produce(before, (draft) => {
      grow(draft.shapes[0])
      draft.group = Shape.make('rect', { w: 1, h: 1, inner: draft.shapes[0] })
    })
    expect(area(Shape.data(after.group).inner)).toBe(12)
  })

  it("a value from an immerable class's instance has getters and methods that follow the new state", () => {
    class Circle {
      [immerable] = true
      kind = 'circle'
      r = 1
      get width() {
        return 2 * this.r
      }
      double() {
        this.r *= 2
      }
    }
    const before = [Shape.from(new Circle())]
    const after = produce(before, (draft) => Shape.data(draft[0]).double())
    expect([before, after].map(([value]) => [area(value), Shape.data(value).width])).toEqual([
      [3, 2],
      [12, 4],
    ])
  })

  it("a value from any other class's instance is edited in place, as the instance would be", () => {
    class Circle {
      kind = 'circle'
      r = 1
      get width() {
        return 2 * this.r
      }
    }
    const before = [Shape.from(new Circle())]
    const [after] = produce(before, (draft) => grow(draft[0]))
    expect([after === before[0], area(after), Shape.data(after).width]).toEqual([true, 12, 4])
  })

  it('a collection in the state is edited in place, and works when Immer has frozen the state', () => {
    for (const create of [library.collection, library.packed]) {
      const before = freeze({ scene: create(Shape, shapes()), turn: 0 }, true)
      const after = produce(before, (draft) => {
        draft.turn++
        draft.scene.add(Shape.make('rect', { w: 1, h: 2 }))
      })
      expect([after.scene === before.scene, after.scene.grouped().sum(area)]).toEqual([true, 9])
    }
  })
})
