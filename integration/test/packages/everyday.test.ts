// What people bring from a `switch`: reducers, generic unions, enums, classes, and values that a state library has held.
import { configureStore, createReducer } from '@reduxjs/toolkit'
import { produce } from 'immer'
import { describe, expect, it, vi } from 'vitest'
import { reactive } from 'vue'
import { z } from 'zod'
import { strategies } from '../../support/repository.ts'

const failure = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) })

describe.each(strategies)('%s', async (name) => {
  const { collection, family, familyOf, generic, kind, operation } = await import(`@polykind/${name}`)

  it("a reducer takes its own actions, and passes over Redux's and those of other slices", () => {
    const complain = vi.spyOn(console, 'error')
    const Action = familyOf()('Action', ['add', 'reset'], { tag: 'type' })
    const step = operation('step', Action).cases({ add: ({ n }, total) => total + n, reset: () => 0 })
    const store = configureStore({
      reducer: {
        plain: (total = 0, action) => (Action.hasTag(action) ? step(Action.from(action), total) : total),
        matched: createReducer(0, (builder) =>
          builder.addMatcher(Action.hasTag, (total, action) => step(Action.from(action), total)),
        ),
      },
    })
    store.dispatch({ type: 'add', n: 3 })
    store.dispatch({ type: 'other/add', n: 100 })
    store.dispatch(Action.toPlain(Action.make('add', { n: 4 })))
    expect(store.getState()).toEqual({ plain: 7, matched: 7 })
    store.dispatch({ type: 'reset' })
    expect(store.getState()).toEqual({ plain: 0, matched: 0 })
    expect(complain).not.toHaveBeenCalled()
    expect([null, undefined, 'add', {}, { type: 'toString' }].filter(Action.hasTag)).toEqual([])
  })

  it('generic gives one family, and the operation itself', () => {
    const Option = generic(() => family('Option', { some: kind(), none: kind() }))
    const orElse = generic(() =>
      operation('orElse', Option()).cases({ some: ({ value }) => value, none: (_, other) => other }),
    )
    const options = collection(Option(), [Option().make('some', { value: 2 }), Option().make('none')])
    expect(options.grouped().map(orElse, 7)).toEqual([2, 7])
    expect(orElse.explain('none').chosen).toEqual(['none'])
    expect(() => generic(Option())).toThrow(failure('BAD_DEFINITION', 'must be a function'))
    expect(() => generic(() => {})).toThrow(failure('BAD_DEFINITION', 'a family or an operation'))
  })

  it('a number stands wherever its name does', () => {
    const Step = familyOf()('Step', [0, 1])
    const depth = operation('depth', Step).cases({ 0: ({ n }) => n, 1: () => -1 })
    const steps = [Step.make(0, { n: 2 }), Step.make(1), Step.make(0, { n: 3 }), Step.unchecked.make(1)]
    expect(steps.map((step) => Step.is(step, 0))).toEqual([true, false, true, false])
    expect(collection(Step, steps).only(0).sum(depth)).toBe(5)
    expect([depth.explain(1).chosen, depth.caseFor(0)(Step.as(steps[0], 0))]).toEqual([['1'], 2])
    expect(() => Step.make(2)).toThrow(failure('UNKNOWN_KIND', 'has no kind 2'))
    const Under = family('Under', { 0: kind(), one: kind().is(0) })
    expect(Under.is(Under.make('one'), 0)).toBe(true)
  })

  it('a kind under a symbol is refused', () => {
    const kinds = { [Symbol('on')]: kind(), dim: kind() }
    expect(() => family('Lamp', kinds)).toThrow(failure('BAD_DEFINITION', 'Symbol(on)'))
    const Lamp = family('Lamp', { off: kind() }, { open: true })
    expect(() => Lamp.extend(kinds)).toThrow(failure('BAD_DEFINITION', 'Symbol(on)'))
    expect(Lamp.kinds).toEqual(['off'])
  })

  it("from keeps an instance's message, methods, getters and private fields", () => {
    class Missing extends Error {
      _tag = 'Missing'
      tries = 0
      #path = '/a'
      get path() {
        return this.#path
      }
      advice() {
        return `try ${this.#path} for time ${++this.tries}`
      }
      *[Symbol.iterator]() {
        yield this.tries
      }
    }
    const Failure = familyOf()('Failure', ['Missing'], { tag: '_tag' })
    const report = operation('report', Failure).cases({
      Missing: (error) => [
        (error.tries = 4),
        error.advice(),
        error.tries,
        ...error,
        error.path,
        `${error}`,
        error.stack,
      ],
    })
    const error = new Missing('gone')
    const value = Failure.from(error)
    expect(report(value)).toEqual([4, 'try /a for time 5', 5, 5, '/a', 'Error: gone', error.stack])
    expect(Failure.toPlain(value)).toStrictEqual({ _tag: 'Missing', tries: 5 })
    expect(Failure.data(Failure.from(value))).toBe(Failure.data(value))
  })

  it('a transform does not run again on a value that Vue or Immer has held', () => {
    const Line = family('Line', {
      price: kind(z.object({ cents: z.number().transform((n) => n * 100), count: z.number() })),
    })
    const price = Line.make('price', { cents: 2, count: 1 })
    const copied = produce(price, (draft) => void (Line.data(draft).count = 2))
    expect(Line.data(Line.from(reactive(price))).cents).toBe(200)
    expect(Line.data(Line.unchecked.from(copied)).cents).toBe(200)
    // To union-dispatch, a copy is plain data.
    if (name !== 'union-dispatch') expect(Line.data(Line.from(copied)).cents).toBe(200)
  })
})
