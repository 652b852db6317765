import { anyOf, match, when } from '@polykind/union-dispatch'
import { typeOf } from '../same.ts'

type State = { type: 'idle' } | { type: 'running'; since: number }
type Event = { type: 'start'; at: number } | { type: 'stop' } | { type: 'fail'; why: string }
declare const state: State
declare const event: Event
declare const flag: boolean
declare const key: 'up' | 'down' | 'left' | 'right' | null
declare const count: number
declare enum Op {
  Push = 0,
  Pop = 1,
  Peek = 2,
}
declare const op: Op

// `anyOf` on one value.
match(key, {
  [anyOf('up', 'down')]: (vertical) => typeOf(vertical).is<'up' | 'down'>(true),
  [anyOf(null, 'left')]: (other) => typeOf(other).is<'left' | null>(true),
  _: (rest) => typeOf(rest).is<'right'>(true),
})
match(op, { [anyOf(Op.Push, Op.Pop)]: (both) => typeOf(both).is<Op.Push | Op.Pop>(true), [Op.Peek]: () => {} })
export const after: State = match(event, 'type', {
  [anyOf('stop', 'fail')]: () => ({ type: 'idle' }),
  start: ({ at }) => ({ type: 'running', since: at }),
})
match(event, 'type', { [anyOf('stop', 'fail')]: when([{ type: 'fail' }, (e) => e.why], (e) => e.type), _: () => '' })
// only error: missing case: (right)
match(key, { [anyOf('up', 'down', 'left', null)]: (some) => some })
// only error: unknown kind: dwon
match(key, { [anyOf('up', 'dwon')]: (some) => some, _: () => 0 })
// only error: duplicate case: up
match(key, { [anyOf('up', 'down')]: () => 0, up: () => 1, _: () => 2 })
// only error: duplicate case: up
match(key, { [anyOf('up', 'up')]: () => 0, _: () => 2 })

// Several values.
export const next: State = match([state, event], 'type', {
  idle: { start: (_, { at }) => ({ type: 'running', since: at }), _: (idle) => idle },
  running: { [anyOf('stop', 'fail')]: () => ({ type: 'idle' }), _: (running) => running },
})
typeOf(
  match([state, event], 'type', {
    running: { fail: when([{ since: 0 }, (_, e) => e.why], (s) => s.since) },
    _: { _: (s, e) => [s, e] as const },
  }),
).is<string | number | readonly [State, Event]>(true)
export const lamp: { kind: 'on' | 'off' } = match([flag, count], {
  true: { 0: () => ({ kind: 'on' }) },
  _: { _: () => ({ kind: 'off' }) },
})
match([flag, key, op, flag], {
  true: { null: { [Op.Pop]: { false: (...all) => typeOf(all).is<[true, null, Op.Pop, false]>(true) } } },
  _: { _: { _: { _: () => {} } } },
})
match([flag, flag], { true: { _: () => 1, true: () => 2 }, _: { true: () => 3 }, false: { false: () => 4 } })
// only error: missing case: (running, fail)
match([state, event], 'type', { idle: { _: (s) => s }, running: { start: (s) => s, stop: (s, e) => [s, e] } })
// only error: missing case: (true, _)
match([flag, count], { true: { 0: () => 0 }, false: { _: () => 1 } })
// only error: ambiguous: add a case for (idle, stop)
match([state, event], 'type', { idle: { _: (s) => s }, _: { stop: (s) => s, _: (s) => s } })
// only error: ambiguous: add a case for (true, false, _)
match([flag, flag, key], { true: { _: { _: () => 0 } }, _: { false: { _: () => 1 }, _: { _: () => 2 } } })
// only error: unknown kind: strat
match([state, event], 'type', { idle: { strat: (_, e) => e.at }, _: { _: () => 0 } })
// only error: duplicate case: stop
match([state, event], 'type', { _: { stop: () => 0, [anyOf('stop', 'fail')]: () => 1, _: () => 2 } })
// only error: no tag in the field kind
match([state, event], { idle: { _: (s) => s }, _: { _: () => 0 } })
// only error: two to four
match([flag, flag, flag, flag, flag], { _: () => 0 })
// error: missing case
match([state, event], 'type', { _: () => 0 })

// An array with a tag is one value.
declare const step: ['add', number] | ['neg', string]
typeOf(match(step, '0', { add: (add) => add[1], neg: (neg) => neg[1] })).is<number | string>(true)
typeOf(match([1, 2] as [1, 2] & { kind: 'pair' }, { pair: (pair) => pair[0] })).is<1>(true)

// Type parameters.
type Option<Held> = { kind: 'some'; value: Held } | { kind: 'none' }
export const zip = <One, Other>(one: Option<One>, other: Option<Other>): Option<[One, Other]> =>
  match([one, other], {
    some: { some: (a, b) => ({ kind: 'some', value: [a.value, b.value] }) },
    _: { _: () => ({ kind: 'none' }) },
  })
export const since = <S extends State, E extends Event>(s: S, e: E): number =>
  match([s, e], 'type', {
    idle: { start: (_, start) => start.at, _: () => 0 },
    running: { _: (running) => running.since },
  })
// error: missing or ambiguous case
export const gap = <S extends State, E extends Event>(s: S, e: E) => match([s, e], 'type', { idle: { _: () => 0 } })
