import { family, familyOf, kind, operation, when, type Pattern, type Value } from '@polykind/union-dispatch'
import type { CallExpression, Expression, Identifier, Node } from 'estree'
import { typeOf } from '../same.ts'

type Solid = { kind: 'solid'; colour: string }
type Fill = Solid | { kind: 'ramp'; stops: (number | string)[] }
const Figure = family('Figure', {
  circle: kind<{ r: number; fill: Fill | null; shown: boolean; label?: string }>(),
  line: kind<{ from: [x: number, name: string | null]; extra: unknown }>(),
})
const circle = Figure.make('circle', { r: 1, fill: null, shown: true })
const isString = (x: unknown) => typeof x === 'string'
const hasLabel = <Data extends { label?: string }>(data: Data): data is Data & { label: string } => !!data.label

// Patterns and predicates narrow, and the result is the union of the handlers'.
const paint = operation('paint', Figure).cases({
  circle: when(
    [(c) => c.r === 0, (c) => c.r],
    [{ fill: { kind: 'solid' } }, (c) => c.fill.colour],
    [{ fill: null }, (c) => c.fill],
    [{ fill: { stops: [isString, 1] } }, (c) => c.fill.stops[0].toUpperCase() + c.fill.stops[1].toFixed()],
    [{ r: (r) => r > 1, fill: { kind: 'ramp', stops: (stops) => stops.length > 2 } }, (c) => c.fill.stops.length],
    [{ fill: (fill) => fill !== null }, (c) => c.fill.kind],
    [{ label: isString }, (c) => c.label.length],
    [(c): c is typeof c & { fill: Solid } => c.fill?.kind === 'solid', (c) => c.fill.colour],
    [{ fill: { stops: { 0: isString, length: (length) => length > 1 } } }, (c) => c.fill.stops[0].length],
    (c) => c.shown,
  ),
  line: when(
    [{ from: [(x) => x > 0, isString] }, (line) => line.from[1].length],
    [
      { extra: { id: isString, at: [1, (x) => typeof x === 'number'] } },
      (line) => line.extra.id + line.extra.at[1].toFixed(),
    ],
    () => 0,
  ),
})
typeOf(paint(circle)).is<number | string | boolean | null>(true)
operation('label', Figure).partial({ circle: when([hasLabel, (c) => c.label.length], () => 0) })

// A handler may write what it matched, and under `_` a pattern picks kinds.
operation('revive', Figure).cases({
  circle: when([{ r: 0, shown: false }, (c) => void ((c.r = 1), (c.shown = true))], () => {}),
  _: when([{ kind: 'line' }, (line) => line.from[0]], () => 0),
})

// Several arguments, further ones, an expected result, overrides and extensions.
const meet = operation('meet', Figure, Figure)
  .takes<[scale: number]>()
  .returns<Fill>()
  .cases({
    circle: {
      line: when(
        [(c, line, scale) => c.r * scale > line.from[0], () => ({ kind: 'ramp', stops: [] })],
        [
          { fill: { kind: 'solid' } },
          (c, line, scale) => ({ kind: 'solid', colour: c.fill.colour + line.from[0] * scale }),
        ],
        (_c, _line, scale) => ({ kind: 'ramp', stops: [scale] }),
      ),
    },
    _: { _: () => ({ kind: 'solid', colour: 'red' }) },
  })
typeOf(meet(circle, circle, 2)).is<Fill>(true)
meet.override({ circle: { line: (next) => when([{ fill: { kind: 'solid' } }, (c) => c.fill], next) } })
meet.override({ circle: { _: (next) => when([{ r: 0 }, (c, other, scale) => next(c, other, -scale)], next) } })
meet.extend({
  line: {
    line: when([(a, b) => a.from[0] > b.from[0], () => ({ kind: 'ramp', stops: [] })], (a) => ({
      kind: 'ramp',
      stops: [a.from[0]],
    })),
  },
})

// A `when` in a `when`, a pattern with a name, and a list of branches.
type Circle = { r: number; fill: Fill | null }
const solid = { fill: { kind: 'solid' } } satisfies Pattern<Circle>
const rules: [Pattern<Circle>, (circle: Circle) => string][] = [[solid, () => 'solid']]
const some: Pattern<Circle> = solid
operation('nested', Figure).partial({
  circle: when(
    [solid, when([{ r: 0 }, (c) => c.fill.colour], (c) => c.fill.colour)],
    when([{ r: 1 }, (c) => c.r], (c) => c.r),
  ),
})
operation('listed', Figure).partial({ circle: when(...rules, (c) => c.r.toFixed()) })
operation('some', Figure).partial({ circle: when([rules[0]![0], (c) => c.r], [some, (c) => c.r], () => 0) })
export const alone: (circle: Circle) => string = when([solid, (c) => c.fill.colour], () => '')
const shared = when(
  [solid, (c) => c.fill.colour],
  [(c, by) => c.r > by, (c) => c.r],
  (c: Circle, by: number) => c.r > by,
)
typeOf(shared({ r: 1, fill: null }, 2)).is<string | number | boolean>(true)
export const deep = when([{ r: (r) => r > 1 }, (c) => c.r], (c: Circle) => c.r)
const describe = (figure: { kind: string }) => figure.kind
operation('wider', Figure).partial({ circle: when([{ r: 0 }, (c) => c.shown], describe) })
export const mapped: string[] = [{ r: 1, fill: null } as Circle].map(
  when([solid, (c, at) => c.fill.colour + at], () => ''),
)

// Data of a type parameter, a union of tuples, and more branches than can narrow.
export const bounded = <Round extends Circle>(): ((round: Round) => string) =>
  when([{ fill: { kind: 'solid' } }, (c) => c.fill.colour], [(c) => c.r > 1, (c) => c.r.toFixed()], () => '')
type Step = ['add', number, number] | ['name', string]
export const step: (step: Step) => number = when(
  [['add', (n) => n !== 0, 1], ([, n]) => n + 1],
  [['name', isString], ([, name]) => name.length],
  () => 0,
)
const many = operation('many', Figure).partial({
  circle: when(...rules, [{ r: (r) => r > 1 }, (c) => c.r], (c) => c.shown),
})
typeOf(many(circle)).is<string | number | boolean>(true)

// A value in a field is matched by its data.
const Term = family('Term', { num: kind<{ n: number }>(), sum: kind<Sum>() })
type Term = Value<typeof Term>
type Sum = { left: Term; right: Term }
operation('left', Term).partial({
  sum: when([{ left: { kind: 'num', n: 0 } }, (sum) => Term.data(sum.left).n], () => 0),
})

// A large recursive union.
const Call = familyOf<CallExpression>()('Call', ['CallExpression', 'NewExpression'], { tag: 'type' })
operation('callee', Call).cases({
  _: when(
    [{ callee: { type: 'Identifier' } }, (call) => typeOf(call.callee.name).is<Identifier['name']>(true)],
    [
      { callee: { object: { name: 'console' }, property: { type: 'Identifier' } } },
      (call) => call.callee.property.name,
    ],
    [{ arguments: [{ type: 'Literal', value: isString }] }, (call) => call.arguments[0].value.length],
    [{ callee: { type: 'Identifier', name: (name) => name.startsWith('use') } }, (call): Node => call],
    (call): Expression => call,
  ),
})

const wrong = operation('wrong', Figure).returns<string>()
// error: Property 'colour' does not exist
wrong.partial({ circle: when([{ fill: { kind: 'ramp' } }, (c) => c.fill.colour], () => '') })
// error: possibly 'null'
wrong.partial({ circle: when([solid, () => ''], (c) => c.fill.kind) })
// error: fill.kind is never sold
wrong.partial({ circle: when([{ fill: { kind: 'sold' } }, () => ''], () => '') })
// error: unknown field: fill.color
wrong.partial({ circle: when([{ fill: { kind: 'solid', color: 'red' } }, () => ''], () => '') })
// error: label needs a predicate
wrong.partial({ circle: when([{ label: /^a/ }, () => ''], () => '') })
// error: not assignable
wrong.partial({ circle: when([{ r: (r: string) => r === '' }, () => ''], () => '') })
// error: not assignable
wrong.partial({ circle: when([(c: { side: number }) => c.side > 0, () => ''], () => '') })
// error: 'number' is not assignable to type 'string'
wrong.partial({ circle: when([{ r: 0 }, () => 0], () => '') })
// error: not assignable
wrong.partial({ circle: when([{ r: 0 }, () => '']) })
// error: not assignable
export const unbounded = <Round extends Circle>(): ((round: Round) => number) => when([{ r: 'one' }, () => 1], () => 0)
// error: missing case: (line)
wrong.cases({ circle: when([{ r: 0 }, () => ''], () => '') })
