import { absent, exhaustive, match, matches, when, type Pattern } from '@polykind/union-dispatch'
import { typeOf } from '../same.ts'

const isString = (x: unknown) => typeof x === 'string'

// A union with no tag. The last handler gets what is left.
type Rows = { rows: string[] }
type Reply = { error: { message: string } } | string | Rows
declare const reply: Reply
typeOf(
  match(
    reply,
    [{ error: {} }, ({ error }) => error.message],
    [(r) => typeof r === 'string', (text) => text.length],
    [{ rows: [] }, () => null],
    (rest) => rest,
  ),
).is<string | number | null | Rows>(true)
match(reply, [{ error: {} }, () => 0], [isString, () => 1], [{ rows: {} }, () => 2], exhaustive)
match(reply, [{ rows: (rows) => rows.length > 1 }, (r) => r.rows], (all) => typeOf(all).is<Reply>(true))
match(reply, [(r) => typeof r === 'string', (text: string) => text], (rest: Exclude<Reply, string>) => rest)
match(reply, [isString, () => 0], (rest) => match(rest, [{ error: {} }, () => 1], (last) => last.rows))
// only error: 'missing case': { rows: string[]; }
match(reply, [{ error: {} }, (r) => r.error], [isString, (text) => text], [{ rows: [] }, () => 0], exhaustive)
// only error: 'missing case': string
match(reply, [{ error: {} }, () => 0], [(r) => r === reply, (r) => r], [{ rows: {} }, () => 2], exhaustive)
// only error: unknown field: eror
match(reply, [{ eror: {} }, () => 0], (rest) => rest)
// error: not assignable
match(reply, [isString, () => 0], (rest: Rows) => rest)
// error: '_' does not exist
match(reply, [isString, () => 0], { _: () => 0 })
// error: not assignable
match(reply, 'kind', () => 0)
// only error: end the branches with
match(reply, [isString, () => 0])

// Literals.
declare const query: string | null | undefined
declare const flag: boolean
declare const size: 'S' | 'M' | 'L'
typeOf(match(query, [null, () => 0], [undefined, () => 0], (text) => text)).is<string | number>(true)
typeOf(match(query, [absent, (none) => none], (text) => [text])).is<undefined | (string | null)[]>(true)
match(flag, [true, () => 1], [false, () => 0], exhaustive)
match(flag, [true, () => 1], [false, () => 0], (all) => typeOf(all).is<boolean>(true))
// only error: 'missing case': string
match(query, [null, () => 0], [undefined, () => 0], ['' as string, () => 0], exhaustive)
// only error: missing case && "S" && "M"
match(size, ['S' as 'S' | 'M', () => 0], ['L', () => 0], exhaustive)
// only error: the data is never XL
match(size, ['XL', () => 0], () => 1)

// The expected type reaches the handlers.
type Light = { kind: 'on'; level: number } | { kind: 'off' }
export const lit: Light = match(flag, [true, () => ({ kind: 'on', level: 1 })], () => ({ kind: 'off' }))
export const dim: Light = match(
  size,
  ['S', () => ({ kind: 'off' })],
  ['M', (m) => ({ kind: 'on', level: m.length })],
  () => ({ kind: 'off' }),
)

// Nested fields, and tuples.
type Data = { type: 'text'; content: string } | { type: 'img'; src: string }
type Result = { type: 'ok'; data: Data; at: Date } | { type: 'error' }
declare const result: Result
match(result, [{ data: { type: 'text' } }, (r) => r.data.content], [{ type: 'error' }, () => ''], (r) => r.data.src)
match(result, 'type', {
  ok: when(
    [{ data: { type: 'text' } }, (r) => r.data.content],
    [{ data: { type: 'img' } }, (r) => r.data.src],
    exhaustive,
  ),
  error: () => '',
})
// prettier-ignore
// only error: 'missing case': { type: "ok"; data: { type: "img"; }; }
match(result, [{ type: 'ok', data: { type: 'text' } }, (r) => r.data.content], [{ type: 'error' }, () => ''], exhaustive)
// only error: 'missing case': { data: { type: "img"; }; }
match(result, 'type', { ok: when([{ data: { type: 'text' } }, (r) => r.data.content], exhaustive), error: () => '' })
match([flag, size], [[true, 'S'], () => 0], [[true, isString], () => 1], [{ 0: false }, () => 2], exhaustive)
// only error: 'missing case': [false, "L"]
match([flag, size], [[true, isString], () => 0], [[false, 'S'], () => 1], [[false, 'M'], () => 2], exhaustive)
match({ flag, size }, [{ flag: true, size: 'S' }, () => 0], [{ flag: false }, () => 1], (rest) =>
  typeOf(rest.size).is<'M' | 'L'>(true),
)
declare const step: ['add', number, number] | ['neg', number] | ['nop']
const isNumber = (x: unknown) => typeof x === 'number'
match(
  step,
  [['add', isNumber, isNumber], ([, a, b]) => a + b],
  [['neg', isNumber], ([, a]) => -a],
  [['nop'], () => 0],
  exhaustive,
)
declare const mixed: { id: string | { n: 1 | 2 } }
match(mixed, [{ id: isString }, () => 0], [{ id: { n: 1 } }, () => 1], [{ id: { n: 2 } }, () => 2], exhaustive)

// Only `absent` takes a field that may be missing.
type Task = { title: string; due?: string }
declare const task: Task
typeOf(match(task, [{ due: absent }, () => null], (rest) => rest.due)).is<string | null>(true)
match(task, [{ due: isString }, (t) => t.due.length], [{ due: absent }, () => 0], exhaustive)
match(task, [{ due: absent }, () => 0], [{ due: isString }, (t) => t.due.length], exhaustive)
match(reply, [isString, () => 0], [{ error: absent }, () => 1], (rest) => rest.error)
// only error: missing case
match(task, [{ due: isString }, () => 1], [{ due: undefined }, () => 0], exhaustive)
// only error: unknown field: deu
match(task, [{ deu: absent }, () => 0], () => 1)

// What covers nothing.
declare const scores: Record<string, boolean>
declare const list: boolean[]
declare const some: Pattern<Task>
// only error: missing case
match(scores, [{ a: true }, () => 1], [{ a: false }, () => 0], exhaustive)
// only error: missing case
match(list, [[], () => 0], [{ 0: true }, () => 1], [{ 0: false }, () => 1], exhaustive)
// only error: missing case
match(task, [some, () => 0], exhaustive)
declare const rules: [Pattern<Task>, () => number][]
// only error: exhaustive needs one to ten branches
export const spread: (task: Task) => number = when(...rules, exhaustive)
// prettier-ignore
// only error: at most ten branches
match(1 as number, [0, () => 0], [1, () => 0], [2, () => 0], [3, () => 0], [4, () => 0], [5, () => 0], [6, () => 0], [7, () => 0], [8, () => 0], [9, () => 0], [10, () => 0], (n) => n)

// Classes, and what is not known.
class Missing extends Error {
  #path = ''
  fatal: boolean = !this.#path
}
declare const failure: Missing | RangeError[]
declare const body: unknown
match(failure, [(x) => x instanceof Missing, (x) => x.fatal], [Array.isArray, (x) => x.length], exhaustive)
export const kept: Missing | null = match(failure, [{ fatal: true }, () => null], [Array.isArray, () => null], (x) => x)
typeOf(match(body, [{ user: { name: isString } }, (b) => b.user.name], [null, () => 0], () => 0)).is<string | number>(
  true,
)

// Type parameters, and recursive types.
type Outcome<Good, Bad> = { ok: true; value: Good } | { ok: false; error: Bad }
export const orElse = <Good, Bad>(outcome: Outcome<Good, Bad>, other: (error: Bad) => Good): Good =>
  match(outcome, [{ ok: true }, (o) => o.value], (o) => other(o.error))
export const isOk = <Good, Bad>(outcome: Outcome<Good, Bad>): boolean =>
  match(outcome, [{ ok: true }, () => true], [{ ok: false }, () => false], exhaustive)
export const level = <Some extends Light>(light: Some): number =>
  match(light, [{ kind: 'on' }, (on) => on.level], [{ kind: 'off' }, () => 0], exhaustive)
export const levelLeft = <Some extends Light>(light: Some): number =>
  match(light, [{ kind: 'off' }, () => 0], (on) => on.level)
export const present = <Held>(held: Held | null, other: Held): Held => match(held, [null, () => other], (rest) => rest)
// error: missing case
export const partly = <Some extends Light>(light: Some) => match(light, [{ kind: 'off' }, () => 0], exhaustive)
type List = { next: List } | null
declare const chain: List
match(
  chain,
  [{ next: { next: { next: { next: { next: {} } } } } }, (long) => long.next.next.next.next.next.next],
  [{ next: { next: { next: { next: { next: null } } } } }, () => 5],
  [{ next: { next: { next: { next: null } } } }, () => 4],
  [{ next: { next: { next: null } } }, () => 3],
  [{ next: { next: null } }, () => 2],
  [{ next: null }, () => 1],
  [null, () => 0],
  exhaustive,
)

// `matches`.
declare const lights: Light[]
declare const light: Light
const isOn = matches({ kind: 'on' })
typeOf(lights.filter(matches({ kind: 'off' }))).is<{ kind: 'off' }[]>(true)
typeOf(lights.filter(isOn)).is<{ kind: 'on'; level: number }[]>(true)
lights.filter(matches({ level: (n) => n > 1 })).map((on) => on.level)
if (matches({ kind: 'on' }, light)) typeOf(light.level).is<number>(true)
else typeOf(light).is<{ kind: 'off' }>(true)
if (matches({ level: 0 }, light)) typeOf(light.kind).is<'on'>(true)
else typeOf(light.kind).is<'on' | 'off'>(true)
if (matches({ level: (n) => n > 1 }, light)) typeOf(light.kind).is<'on'>(true)
if (matches({ user: { name: isString } }, body)) typeOf(body.user.name).is<string>(true)
if (!matches('a', query)) typeOf(query).is<string | null | undefined>(true)
match(light, [isOn, (on) => on.kind], () => '')
match(result, [{ data: matches({ type: 'img' }) }, (r) => r.data.src], () => '')
// only error: kind is never of
matches({ kind: 'of' }, light)
// error: kind is never of
lights.filter(matches({ kind: 'of' }))

// A pattern that could never hold, with a name or without.
type Parcel = { speed: 'fast' | 'slow'; via: { by: 'air'; flight: string } | { by: 'sea'; vessel: string } }
const urgent = { speed: 'fast', fragile: true } as const
// only error: unknown field: fragile
export const fee: (parcel: Parcel) => number = when([urgent, () => 9], () => 1)
// only error: via never has these fields together
export const days: (parcel: Parcel) => number = when([{ via: { by: 'air', vessel: 'Ida' } }, () => 1], () => 30)
