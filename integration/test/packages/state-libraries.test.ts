import { freeze, produce } from 'immer'
import { beforeAll, describe, expect, it } from 'vitest'
import { computed, isReactive, reactive, readonly } from 'vue'
import { Project, tarballOf } from '../../support/project.ts'
import { strategies } from '../../support/repository.ts'

let project: Project
beforeAll(async () => {
  project = await Project.installing('--offline', ...strategies.map(tarballOf))
})

describe.each(strategies.flatMap((name) => [true, false].map((specialize) => ({ name, specialize }))))(
  '$name, specialize: $specialize',
  ({ name, specialize }) => {
    let collection, Shape, area, grow, wider
    beforeAll(async () => {
      const strategy = await project.import(`@polykind/${name}`)
      const { family, kind, operation } = strategy
      collection = strategy.collection
      Shape = family('Shape', { circle: kind(), rect: kind(), square: kind().is('rect') }, { specialize })
      area = operation('area', Shape).cases({ circle: (c) => 3 * c.r ** 2, rect: (r) => r.w * r.h })
      grow = operation('grow', Shape).cases({ circle: (c) => void c.r++, rect: (r) => void r.w++ })
      wider = operation('wider', Shape, Shape).partial({ circle: { rect: (c, r) => 2 * c.r > r.w } })
    })

    const shapes = () => [Shape.make('circle', { r: 1 }), Shape.make('square', { w: 2, h: 2 })]
    const areas = (values) => values.map((value) => area(value))

    function expectUsable([circle, square]) {
      expect(areas([circle, square])).toEqual([3, 4])
      expect(wider(circle, square)).toBe(false)
      expect([Shape.has(square), Shape.is(square, 'rect'), Shape.kindOf(square)]).toEqual([true, true, 'square'])
      expect(Shape.toPlain(circle)).toStrictEqual({ kind: 'circle', r: 1 })
      expect(JSON.stringify(circle)).toBe('{"kind":"circle","r":1}')
      expect(collection(Shape, [square, circle]).grouped().map(area)).toEqual([3, 4])
    }

    describe('in Vue', () => {
      it('values work behind reactive and readonly proxies', () => {
        const state = reactive({ shapes: shapes() })
        expect(isReactive(state.shapes[0])).toBe(true)
        expectUsable(state.shapes)
        expectUsable(readonly(state).shapes)
      })

      it("a computed value follows a handler's writes, writes to data, and new values", () => {
        const state = reactive({ shapes: shapes() })
        const total = computed(() => collection(Shape, state.shapes).grouped().sum(area))
        expect(total.value).toBe(7)
        grow(state.shapes[0])
        expect(total.value).toBe(16)
        Shape.data(state.shapes[1]).h = 3
        expect(total.value).toBe(18)
        state.shapes.push(Shape.make('rect', { w: 1, h: 2 }))
        expect(total.value).toBe(20)
      })

      it('a collection works inside reactive state', () => {
        const { scene } = reactive({ scene: collection(Shape, shapes()) })
        const id = scene.add(Shape.make('rect', { w: 1, h: 2 }))
        expect([scene.size, scene.sum(area), scene.only('rect').grouped().sum(area)]).toEqual([3, 9, 6])
        expect(area(scene.get(id))).toBe(2)
        scene.delete(id)
        expect(scene.grouped().sum(area)).toBe(7)
      })
    })

    describe('in Immer', () => {
      it('values work in deeply frozen state', () => {
        const state = freeze({ shapes: shapes() }, true)
        expect(Object.isFrozen(state.shapes)).toBe(true)
        expectUsable(state.shapes)
      })

      it('values work when read from a draft, and can be replaced there', () => {
        const before = freeze({ shapes: shapes() }, true)
        const after = produce(before, (draft) => {
          expectUsable(draft.shapes)
          draft.shapes[0] = Shape.make('circle', { ...Shape.data(draft.shapes[0]), r: 2 })
        })
        expect([areas(before.shapes), areas(after.shapes)]).toEqual([
          [3, 4],
          [12, 4],
        ])
        expect(after.shapes[1]).toBe(before.shapes[1])
      })

      it("a handler's write in a draft makes a new state, and leaves the old one as it was", () => {
        const before = freeze({ shapes: shapes() }, true)
        const after = produce(before, (draft) => grow(draft.shapes[0]))
        expect([areas(before.shapes), areas(after.shapes)]).toEqual([
          [3, 4],
          [12, 4],
        ])
        expect(after.shapes[1]).toBe(before.shapes[1])
      })
    })
  },
)
