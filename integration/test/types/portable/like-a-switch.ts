import { collection, family, familyOf, kind, operation, trait, type Data, type Value } from '@polykind/union-dispatch'
import { typeOf } from '../same.ts'
import { Shape } from './shapes.ts'

// `_` gets the kinds that are left.
const jobKinds = { idle: kind(), busy: kind<{ id: string }>(), done: kind<{ id: string; code: number }>() }
const Job = family('Job', jobKinds)
const id = operation('id', Job).cases({ idle: () => 0, _: (job) => job.id })
typeOf(id(Job.make('idle'))).is<string | number>(true)
operation('first', Job).cases({ _: (job) => typeOf(job.kind).is<'done'>(true), idle: () => {}, busy: (job) => job.id })
operation('further', Job)
  .takes<[by: number]>()
  .partial({ idle: (_job, by) => by, _: (job, by) => job.id.length + by })
operation('under', Shape).cases({ rect: (r) => r.w, _: (rest) => typeOf(rest.kind).is<'circle'>(true) })
operation('none', Shape).cases({ rect: () => 0, circle: () => 1, _: (rest) => typeOf(rest).is<never>(true) })
operation('all', Job).cases({ _: (job) => typeOf(job).is<Data<typeof Job>>(true) })
operation('annotated', Job).cases({ idle: () => '', _: (job: Data<typeof Job, 'busy' | 'done'>) => job.id })
operation('wider', Job).cases({ idle: () => '', _: (job: Data<typeof Job>) => job.kind })
// error: not assignable
operation('narrower', Job).cases({ idle: () => '', _: (job: Data<typeof Job, 'busy'>) => job.id })
// error: Property 'code' does not exist
operation('code', Job).cases({ idle: () => 0, _: (job) => job.code })
// error: Property 'id' does not exist
operation('open', family('Job', jobKinds, { open: true })).cases({ idle: () => '', _: (job) => job.id })
// error: Property 'id' does not exist
operation('pair', Job, Job).cases({ idle: { _: () => '' }, _: { _: (job) => job.id } })

// A type parameter that extends the union.
type Mark = { kind: 'dot'; r: number } | { kind: 'gap' }
const Mark = familyOf<Mark>()('Mark', ['dot', 'gap'])
const size = operation('size', Mark).cases({ dot: (dot) => dot.r, gap: () => 0 })
export const sized = <S extends Mark>(mark: S) => [mark, size(Mark.from(mark))] as const
export const kept = <S extends Mark>(marks: S[]) =>
  collection(
    Mark,
    marks.map((mark) => Mark.from(mark)),
  ).sum(size)
export const restored = <S extends Mark>(mark: S) => size(Mark.unchecked.from(mark))
export const opened = <S extends Value<typeof Mark>>(mark: S): [number, Mark, Mark] => [
  size(mark),
  Mark.data(mark),
  Mark.toPlain(mark),
]
const lift = <S extends Mark>(mark: S) => Mark.from(mark)
typeOf(lift({ kind: 'gap' })).is<Value<typeof Mark, 'gap'>>(true)

// Several tags on one member.
type Input = { kind: 'down' | 'up'; key: string } | { kind: 'move'; x: number }
const Input = familyOf<Input>()('Input', ['down', 'up', 'move'])
declare const input: Input
declare const key: { kind: 'down' | 'up'; key: string }
typeOf(Input.from(input)).is<Value<typeof Input>>(true)
typeOf(Input.from(key)).is<Value<typeof Input, 'down' | 'up'>>(true)
typeOf(Input.from({ kind: 'up', key: 'q' })).is<Value<typeof Input, 'up'>>(true)
typeOf(Input.unchecked.from(input)).is<Value<typeof Input>>(true)
// error: No overload matches
Input.from({ kind: key.kind })

// A numeric enum's member, wherever a name goes.
enum Op {
  Push,
  Pop,
}
type Step = { kind: Op.Push; n: number } | { kind: Op.Pop }
const Step = familyOf<Step>()('Step', [Op.Push, Op.Pop])
const push = Step.make(Op.Push, { n: 1 })
declare const step: Value<typeof Step>
typeOf(push).is<Value<typeof Step, Op.Push>>(true)
typeOf(Step.unchecked.make(Op.Pop)).is<Value<typeof Step, '1'>>(true)
typeOf(Step.as(step, Op.Push)).is<Data<typeof Step, Op.Push>>(true)
if (Step.is(step, Op.Push)) typeOf(Step.data(step).n).is<number>(true)
const depth = operation('depth', Step).cases({ [Op.Pop]: () => -1, _: (rest) => rest.n })
typeOf([...collection(Step, [step]).only(Op.Push)]).is<Value<typeof Step, Op.Push>[]>(true)
depth.explain(Op.Pop)
depth.caseFor(Op.Push)(Step.data(push))
typeOf(family('Under', { [Op.Push]: trait<{ n: 1 }>(), one: kind().is(Op.Push) }).kinds).is<readonly 'one'[]>(true)
// error: Expected 2 arguments
Step.make(Op.Push)
// error: not assignable
Step.is(step, 2)
// error: missing case: (1) && [Op.Pop]
operation('gap', Step).cases({ [Op.Push]: () => 1 })
// error: missing case: (1, 0) && [Op.Pop, Op.Push]
operation('gap', Step, Step).cases({ [Op.Push]: { _: () => 1 }, [Op.Pop]: { [Op.Pop]: () => 1 } })
// error: missing tag: 1 && Op.Pop
familyOf<Step>()('Step', [Op.Push])

// Tags that no list can cover.
type Report = { kind: `${string}/failed`; why: string } | { kind: 'reset' }
// error: a family needs literal tags && /failed
familyOf<Report>()('Report', ['reset', 'save/failed'])
// error: a family needs literal tags && string
familyOf<{ kind: string }>()('Loose', ['a', 'b'])
declare const known: string[]
operation('any', familyOf<{ kind: string }>()('Listed', known)).cases({ a: () => 1, _: (rest) => rest.kind.length })

enum Key {
  Up = 'up',
  Down = 'down',
}
const Press = familyOf<{ kind: Key.Up; n: number } | { kind: Key.Down }>()('Press', [Key.Up, Key.Down])
typeOf(Press.make(Key.Up, { n: 1 })).is<Value<typeof Press, 'up'>>(true)
operation('both', Press, Press).cases({ [Key.Up]: { _: (up) => up.n }, [Key.Down]: { _: () => 0 } })

// An optional tag.
type Field = { kind?: 'text'; hint: string } | { kind: 'slider'; max: number }
// error: optional tag: text
familyOf<Field>()('Field', ['text', 'slider'])
const Field = familyOf<Required<Field>>()('Field', ['text', 'slider'])
Field.make('text', { hint: '' })

declare const ON: unique symbol
// error: a symbol cannot name a kind
family('Lamp', { [ON]: kind(), off: kind() })

// A trait's list may name another trait.
type Term =
  { kind: 'num'; n: number } | { kind: 'str'; text: string } | { kind: 'call'; name: string } | { kind: 'end' }
const Term = familyOf<Term>()('Term', ['num', 'str', 'call', 'end'], {
  traits: { literal: ['num', 'str'], expression: ['literal', 'call'] },
})
operation('nested', Term).cases({
  expression: (term) => typeOf(term.kind).is<'num' | 'str' | 'call'>(true),
  end: () => {},
})
// error: missing case: (call)
operation('nested', Term).cases({ literal: () => 0, end: () => 1 })
