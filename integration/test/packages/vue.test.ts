import { describe, expect, it } from 'vitest'
import { computed, isReactive, markRaw, reactive, readonly, ref, shallowReactive, shallowRef } from 'vue'
import { toRaw, toRefs, watch } from 'vue'
import { everyShapes } from '../../support/shapes.ts'

describe.each(everyShapes)('Vue with $name', ({ library, Shape, area, grow, shapes, expectUsable }) => {
  const { collection, packed } = library

  it('values work behind every sort of proxy, and raw again', () => {
    const state = reactive({ shapes: shapes() })
    expect(isReactive(state.shapes[0])).toBe(true)
    expectUsable(state.shapes)
    expectUsable(readonly(state).shapes)
    expectUsable(state.shapes.map(toRaw))
    expectUsable(ref(shapes()).value)
    expectUsable(shallowRef(shapes()).value)
    expectUsable(shapes().map(shallowReactive))
    expectUsable(reactive(shapes().map(markRaw)))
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
    toRefs(Shape.data(state.shapes[2])).w.value = 2
    expect(total.value).toBe(22)
    state.shapes[0] = Shape.from({ ...state.shapes[0], r: 1 })
    expect(total.value).toBe(13)
  })

  it('a deep watcher hears of writes by a call, by a pass and through from', () => {
    const state = ref(shapes())
    let heard = 0
    watch(state, () => heard++, { deep: true, flush: 'sync' })
    grow(state.value[0])
    collection(Shape, state.value).grouped().forEach(grow)
    grow(Shape.from(Shape.data(state.value[1])))
    expect([heard, state.value.map((value) => area(value))]).toEqual([4, [27, 8]])
  })

  it('a structured clone of a raw value comes back through from', () => {
    expectUsable(reactive(shapes()).map((value) => Shape.from(structuredClone(toRaw(value)))))
  })

  it('a family works inside reactive state, and what it makes from reactive fields is a value', () => {
    const state = reactive({ Shape, fields: { r: 1 } })
    const made = [state.Shape.make('circle', state.fields), state.Shape.from(reactive({ kind: 'square', w: 2, h: 2 }))]
    expectUsable(made)
    expect(collection(state.Shape, made).sum(area)).toBe(7)
  })

  it.each([collection, packed])('%o works inside reactive state', (create) => {
    const { scene, rects } = reactive(((all) => ({ scene: all, rects: all.only('rect') }))(create(Shape, shapes())))
    const id = scene.add(Shape.make('rect', { w: 1, h: 2 }))
    expect([scene.size, scene.sum(area), rects.grouped().sum(area)]).toEqual([3, 9, 6])
    expect(area(scene.get(id))).toBe(2)
    expect(scene.idOf(scene.get(id))).toBe(id)
    scene.delete(id)
    expect(scene.grouped().sum(area)).toBe(7)
  })

  it('a collection inside reactive state holds the proxies that it was given, so writes are followed', () => {
    const { scene } = reactive({ scene: collection(Shape, shapes().map(reactive)) })
    const total = computed(() => scene.grouped().sum(area))
    expect(total.value).toBe(7)
    scene.forEach(grow)
    expect(total.value).toBe(18)
    expect(scene.delete(scene.get(0))).toBe(true)
  })
})
