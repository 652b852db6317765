import { adopt, collection, family, operation } from '@polykind/vtable-classes'
import { autorun, extendObservable, makeAutoObservable, observable, runInAction, toJS } from 'mobx'
import { describe, expect, it } from 'vitest'
import { everyShapes } from '../../support/shapes.ts'

describe.each(everyShapes)('MobX with $name', ({ library, Shape, area, grow, shapes, expectUsable }) => {
  function observed(value) {
    extendObservable(Shape.data(value), { ...Shape.data(value) })
    return value
  }

  it('values work in observable state, observed or not', () => {
    expectUsable(observable({ shapes: shapes() }).shapes)
    expectUsable(observable({ shapes: shapes().map(observed) }).shapes)
    expectUsable(observable.array(shapes(), { deep: false }))
  })

  it("a reaction follows a handler's writes, a pass's, and new values", () => {
    const state = observable({ shapes: shapes().map(observed) })
    const totals = []
    const stop = autorun(() => totals.push(library.collection(Shape, state.shapes).grouped().sum(area)))
    runInAction(() => grow(state.shapes[0]))
    runInAction(() => library.collection(Shape, state.shapes).grouped().forEach(grow))
    runInAction(() => state.shapes.push(Shape.make('rect', { w: 1, h: 2 })))
    runInAction(() => (state.shapes[0] = Shape.from({ ...state.shapes[0], r: 1 })))
    stop()
    expect(totals).toEqual([7, 16, 33, 35, 11])
  })

  it('what toJS gives comes back through from, and toJS of the data is a snapshot', () => {
    const state = observable(shapes().map(observed))
    expectUsable(toJS(state).map((value) => Shape.from(value)))
    const snapshots = state.map((value) => Shape.from(toJS(Shape.data(value))))
    runInAction(() => grow(state[0]))
    expectUsable(snapshots)
  })
})

describe.each([{}, { autoBind: true }])('an adopted class that MobX makes observable with %o', (options) => {
  function counters() {
    const observableClass = () =>
      class {
        n = 1
        constructor() {
          makeAutoObservable(this, {}, options)
        }
      }
    const [A, B] = [observableClass(), observableClass()]
    const Counter = family('Counter', { a: adopt(A), b: adopt(B) }, { open: true })
    const read = operation('read', Counter).cases({ _: (counter) => counter.n })
    read(new A())
    return { A, B, Counter, read }
  }

  it('is constructed as before, whenever an operation changes', () => {
    const { B, Counter, read } = counters()
    const early = new B()
    expect(read(early)).toBe(1)
    for (let round = 1; round <= 3; round++) {
      read.override({ b: (next) => (counter) => next(counter) + 1 })
      const late = new B()
      expect([read(early), read(late), Counter.toPlain(late)]).toEqual([1 + round, 1 + round, { kind: 'b', n: 1 }])
    }
  })

  it('is followed by a reaction, and a spread of it is refused', () => {
    const { B, Counter, read } = counters()
    const counter = new B()
    const seen = []
    const stop = autorun(() => seen.push([read(counter), collection(Counter, [counter]).grouped().sum(read)]))
    runInAction(() => counter.n++)
    stop()
    expect(seen).toEqual([
      [1, 1],
      [2, 2],
    ])
    expect(Counter.has({ ...counter })).toBe(false)
  })
})
