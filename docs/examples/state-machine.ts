// States and events are two families, and a transition returns the next state.
import assert from 'node:assert/strict'
import { family, kind, operation, type Value } from '@polykind/union-dispatch'

const State = family('State', { idle: kind(), loading: kind<{ url: string }>(), done: kind<{ body: string }>() })
const Event = family('Event', { fetch: kind<{ url: string }>(), reply: kind<{ body: string }>(), reset: kind() })

const idle = State.make('idle')
const transition = operation('next', State, Event).returns<Value<typeof State>>()

// "Done ignores every event" and "reset works in every state" disagree about (done, reset).
assert.throws(
  () =>
    transition.cases({
      done: { _: (state) => State.from(state) },
      _: { reset: () => idle, _: (state) => State.from(state) },
    }),
  { code: 'AMBIGUOUS_CASE', message: /Add a case for \(done, reset\)/ },
)

// The case that the message names settles it.
const next = transition.cases({
  idle: { fetch: (_, { url }) => State.make('loading', { url }) },
  loading: { reply: (_, { body }) => State.make('done', { body }) },
  done: { _: (state) => State.from(state), reset: () => idle },
  _: { reset: () => idle, _: (state) => State.from(state) },
})

const fetch = Event.make('fetch', { url: '/news' })
const reply = Event.make('reply', { body: 'Nothing new.' })
const reset = Event.make('reset')

let state: Value<typeof State> = idle
const visited = [reply, fetch, fetch, reply, fetch, reset, fetch, reset].map((event) => {
  state = next(state, event)
  return State.kindOf(state)
})
assert.deepEqual(visited, ['idle', 'loading', 'loading', 'done', 'done', 'idle', 'loading', 'idle'])
