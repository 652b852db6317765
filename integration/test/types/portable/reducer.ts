import { familyOf, operation } from '@polykind/union-dispatch'
import { configureStore, createReducer, type UnknownAction } from '@reduxjs/toolkit'
import { typeOf } from '../same.ts'

type Action = { type: 'add'; n: number } | { type: 'reset' }
const Action = familyOf<Action>()('Action', ['add', 'reset'], { tag: 'type' })
const step = operation('step', Action)
  .takes<[total: number]>()
  .cases({ add: ({ n }, total) => total + n, reset: () => 0 })

const reducer = (total = 0, action: Action) => (Action.hasTag(action) ? step(Action.from(action), total) : total)
const tolerant = (total = 0, action: UnknownAction) =>
  Action.hasTag(action) ? step(Action.from(action), total) : total
const matched = createReducer(0, (builder) =>
  builder.addMatcher(Action.hasTag, (total, action) => step(Action.from(action), total)),
)
const store = configureStore({ reducer: { tolerant, matched } })
typeOf(store.getState()).is<{ tolerant: number; matched: number }>(true)
store.dispatch(Action.toPlain(Action.make('add', { n: 1 })))
// error: Property 'n' is missing
reducer(1, { type: 'add' })
// error: Property 'n' is missing
Action.from({ type: 'add' })
