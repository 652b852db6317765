import { match, when } from '@polykind/union-dispatch'
import { typeOf } from '../same.ts'

type Busy = { kind: 'busy'; job: string }
type State = { kind: 'idle' } | Busy
declare const state: State

// The expected type reaches the handlers, and asks nothing more of them than a `switch` would.
export const next = (s: State): State =>
  match(s, { idle: () => ({ kind: 'busy', job: 'x' }), busy: () => ({ kind: 'idle' }) })
export const later = async (s: State): Promise<State> =>
  match(s, { idle: async () => ({ kind: 'idle' }), busy: (b) => ({ kind: 'busy', job: b.job }) })
export const pair: [number, 'a' | 'b'] = match(state, 'kind', { idle: () => [0, 'a'], _: (b) => [b.job.length, 'b'] })
export const callback: (n: number) => number = match(state, { idle: () => (n) => n, busy: () => (n) => -n })
export const orElse: string = match(state, { idle: () => undefined, busy: (b) => b.job }) ?? ''
export const asserted = match(state, { idle: () => null, busy: (b) => b.job }) as string
export const nested = (s: State): State =>
  match(s, { idle: () => match(state, { idle: () => ({ kind: 'idle' }), _: (b) => b }), _: (b) => b })
typeOf(match(state, { idle: () => 0, busy: (b) => b.job })).is<number | string>(true)
// error: not assignable to type 'State'
export const wrong = (s: State): State => match(s, { idle: () => ({ kind: 'bsy' }), busy: (b) => b })

// `_` gets what is left.
typeOf(match(state, { _: (rest) => rest, idle: () => null })).is<Busy | null>(true)
typeOf(match(state, { _: (rest) => rest })).is<State>(true)
declare const perhaps: { idle?: () => null }
typeOf(match(state, { ...perhaps, _: (rest) => rest })).is<State | null>(true)

// A type parameter.
export const generic = <S extends State>(s: S): number => match(s, { idle: () => 0, busy: (b) => b.job.length })
export const rest = <S extends State>(s: S): string => match(s, 'kind', { idle: () => '', _: (b) => b.job })
export const same = <S extends State>(s: S): S => match(s, { idle: () => s, busy: (b) => b })
// error: missing case: (busy)
export const gap = <S extends State>(s: S) => match(s, { idle: () => 0 })
type Result<Good, Bad> = { ok: true; value: Good } | { ok: false; error: Bad }
export const map = <Good, Bad, Next>(result: Result<Good, Bad>, change: (value: Good) => Next): Result<Next, Bad> =>
  match(result, 'ok', { true: ({ value }) => ({ ok: true, value: change(value) }), false: (failure) => failure })
type Option<Held> = { kind: 'some'; value: Held } | { kind: 'none' }
export const unwrap = <Held>(option: Option<Held>, other: Held): Held =>
  match(option, { some: (some) => some.value, _: () => other })

// Primitives.
declare const light: 'on' | 'off'
declare const maybe: State | boolean | null | undefined
declare const count: number
typeOf(match(light, { on: (on) => on, _: (off) => [off] as const })).is<'on' | readonly ['off']>(true)
match(maybe, {
  true: (yes) => typeOf(yes).is<true>(true),
  false: () => 0,
  null: () => 0,
  undefined: () => 0,
  _: (s) => typeOf(s).is<State>(true),
})
typeOf(match(count, { 0: () => 'none', _: (n) => n })).is<string | number>(true)
match(null as { type: 'a'; n: number } | null, 'type', { a: (a) => a.n, null: () => 0 })
export const genericLight = <Light extends 'on' | 'off'>(l: Light): number => match(l, { on: () => 1, off: () => 0 })
// error: missing case: (off)
match(light, { on: () => 1 })
// error: missing case: (null) && missing case: (undefined)
match(maybe, { true: () => 1, false: () => 0, idle: () => 0, busy: () => 0 })
// error: missing case: (_)
match(count, { 0: () => 'none' })

// Several tags on one member, and enums.
declare const input: { kind: 'down' | 'up'; key: string } | { kind: 'move'; x: number }
typeOf(match(input, { down: (down) => down.key.length, move: (move) => move.x, _: (up) => up.kind })).is<number | 'up'>(
  true,
)
declare enum Op {
  Push = 0,
  Pop = 1,
}
declare enum Mode {
  Read = 'read',
  Write = 'write',
}
declare const step: { kind: Op.Push; n: number } | { kind: Op.Pop }
declare const mode: Mode
typeOf(match(step, { [Op.Push]: (push) => push.n, [Op.Pop]: () => 0 })).is<number>(true)
match(step.kind, { [Op.Push]: (push) => typeOf(push).is<Op.Push>(true), _: (pop) => typeOf(pop).is<Op.Pop>(true) })
match(mode, {
  [Mode.Read]: (read) => typeOf(read).is<Mode.Read>(true),
  write: (write) => typeOf(write).is<Mode.Write>(true),
})
// error: missing case: (1) && Op.Pop
match(step, { [Op.Push]: () => 0 })

// Tags that cannot be listed, may be absent, or are no tags.
declare const action: { kind: `${string}/failed`; why: string } | { kind: 'reset' }
declare const loose: { kind: string }
declare const field: { type?: 'text' } | { type: 'slider' }
declare const ON: unique symbol
match(action, { reset: () => '', 'save/failed': (failed) => failed.why, _: (failed) => failed.why })
match(loose, { a: (a) => typeOf(a.kind).is<'a'>(true), toString: () => 0, _: (other) => other.kind })
match(JSON.parse('{}'), { a: (a) => a.anything, b: () => 0 })
match({} as Record<string, unknown>, 'type', { a: (a) => a.anything, _: () => 0 })
match({ type: 'add', by: 2 }, 'type', { add: (add) => add.by })
match({ kind: 0, by: 2 }, { 0: (zero) => zero.by })
match({ kind: 'add', by: 2 }, { add: (add) => add.by })
declare const table: Record<string, () => number>
typeOf(match(loose, table)).is<number>(true)
// error: missing case: (_)
match(action, { reset: () => 0 })
// error: missing case: (_)
match(loose, { a: () => 0 })
// error: optional or unfit tag: type
match(field, 'type', { text: () => 0, slider: () => 1 })
// error: under a symbol
match(light, { [ON]: () => 1, _: () => 0 })
// error: unknown kind: bsy
match(state, { bsy: () => 1, _: () => 0 })
// error: not assignable
match(state, { idle: 1, _: () => 0 })
// error: not assignable
match(state, { idle: (b: Busy) => b.job, _: () => 0 })

// Guards.
export const bounded = <S extends State>(s: S): string =>
  match(s, { idle: () => '', busy: when([{ job: '' }, () => 'none'], (b) => b.job) })
export const guarded = (s: State): State =>
  match(s, {
    idle: (idle) => idle,
    busy: when([{ job: '' }, () => ({ kind: 'idle' })], [(b) => b.job > 'a', (b) => b], (b) => ({
      kind: 'busy',
      job: b.job,
    })),
  })
typeOf(
  match(state, { idle: () => null, _: when([{ job: (job) => job > 'a' }, (b) => b.job], (b) => b.job.length) }),
).is<string | number | null>(true)
typeOf(match(count, { 0: () => 'zero', _: when([(n) => n < 0, (n) => -n], [NaN, () => 0], (n) => n) })).is<
  string | number
>(true)
export const present = <Held>(option: Option<Held | null>, other: Held): Held | null =>
  match(option, { some: when([(some) => some.value === null, () => other], (some) => some.value), none: () => other })
export const first = <Held>(list: { kind: 'list'; items: Held[]; open: boolean }): Held | undefined =>
  match(list, { list: when([{ open: true }, (l) => l.items[0]], () => undefined) })

// The field is forgotten. TypeScript 7 once crashed on this.
declare const typed: { type: 'add'; by: number } | { type: 'clear' }
// only error: no tag in the field kind
match(typed, { add: (add) => add.by, clear: () => 0 })
// only error: no tag in the field typ
match(typed, 'typ', { add: (add) => add.by, clear: () => 0 })
// only error: unknown kind: ad && missing case: (add)
match(typed, 'type', { ad: (add) => add.by, clear: () => 0 })
