// A request is idle, loading or done, and events move it on. You want one table from a state and an event to the next
// state, and a compile error if a combination has no answer, or has two.
import assert from 'node:assert/strict'
import { match } from '@polykind/union-dispatch'

type State = { kind: 'idle' } | { kind: 'loading'; url: string } | { kind: 'done'; body: string }
type Event = { kind: 'fetch'; url: string } | { kind: 'reply'; body: string } | { kind: 'reset' }

const next = (state: State, event: Event): State =>
  match([state, event], {
    idle: { fetch: (_, { url }) => ({ kind: 'loading', url }) },
    loading: { reply: (_, { body }) => ({ kind: 'done', body }) },
    _: { reset: () => ({ kind: 'idle' }), _: (state) => state },
  })

// ---- Checks ----

const fetch: Event = { kind: 'fetch', url: '/news' }
const reply: Event = { kind: 'reply', body: 'Nothing new.' }
const reset: Event = { kind: 'reset' }

let state: State = { kind: 'idle' }
const visited = [reply, fetch, fetch, reply, fetch, reset, fetch, reset].map(
  (event) => (state = next(state, event)).kind,
)
assert.deepEqual(visited, ['idle', 'loading', 'loading', 'done', 'done', 'idle', 'loading', 'idle'])

// "Done ignores every event" and "reset works in every state" disagree about one combination.
const undecided = (state: State, event: Event) =>
  // @ts-expect-error: ambiguous: add a case for (done, reset)
  match([state, event], { done: { _: () => 'ignore' }, _: { reset: () => 'start again', _: () => 'go on' } })
assert.throws(() => undecided({ kind: 'done', body: '' }, reset), { code: 'AMBIGUOUS_CASE' })
