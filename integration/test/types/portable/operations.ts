import { family, kind, operation } from '@polykind/union-dispatch'
import { typeOf } from '../same.ts'
import { circle, Shape, square } from './shapes.ts'

const label = operation('label', Shape).cases({ circle: (c) => c.r, rect: (r) => r.kind })
typeOf(label(circle)).is<number | 'rect' | 'square'>(true)
label.caseFor('rect')(Shape.data(square))
// error: not assignable
label(42)
// error: "rcet"
label.explain('rcet')

const scale = operation('scale', Shape).takes<[by: number]>().returns<number>()
typeOf(scale.cases({ circle: (c, by) => c.r * by, _: (_shape, by) => by })(circle, 2)).is<number>(true)
// error: Expected 2 arguments
scale.cases({ _: () => 1 })(circle)

// error: missing case: (rect) && missing case: (square)
scale.cases({ circle: (c) => c.r })
// error: missing case: (rect)
scale.cases({ circle: (c) => c.r, named: (n) => n.name.length })
// error: unknown kind: cirle
scale.cases({ cirle: () => 1, _: () => 0 })
// error: unknown kind: cirle
scale.partial({ cirle: () => 1, rect: (r) => r.w })
scale.partial({ rect: (r) => r.w })
declare const builtAtRunTime: Record<string, () => number>
scale.partial(builtAtRunTime)
scale.cases({
  circle: (c) => c.r,
  // error: Type 'string' is not assignable to type 'number'
  rect: (r) => `${r.w}`,
})
scale.cases({
  // error: Property 'w' does not exist
  circle: (c) => c.w,
  rect: (r) => r.w,
})

const pair = operation('pair', Shape, Shape).returns<boolean>()
const half = { circle: { circle: () => true, rect: () => true }, rect: { rect: () => true } }
pair.symmetric().cases(half)
pair
  .symmetric((result) => !result)
  .cases({ circle: { _: (a, b) => a.kind === b.kind }, rect: { rect: (a, b) => a.w < b.h } })
// error: missing case: (rect, circle) && missing case: (square, circle)
pair.cases(half)
// error: missing case: (circle, rect)
pair.symmetric().cases({ circle: { circle: () => true, named: () => true }, rect: { rect: () => true } })
// error: unknown kind: rcet
pair.cases({ _: { _: () => true, rcet: () => false } })
pair.cases({
  circle: {
    // error: Type 'number' is not assignable to type 'boolean'
    _: (a) => a.r,
  },
  rect: { _: () => true },
})
const order = operation('order', Shape, Shape)
  .symmetric((result) => -result)
  .returns<number>()
  .cases({ _: { _: () => 0 } })
typeOf(order(circle, square)).is<number>(true)

const Key = family('Key', { up: kind(), down: kind<{ times: number }>() })
const four = operation('four', Shape, Key, Key, Shape)
four.cases({ _: { _: { up: { _: () => 0 }, down: { _: (_a, _b, c) => c.times } } } })(
  circle,
  Key.make('up'),
  Key.make('up'),
  square,
)
// error: and more && , down, rect) && , down, square)
four.cases({ _: { _: { up: { _: () => 0 }, down: { circle: () => 1 } } } })
// error: not assignable
operation('five', Key, Key, Key, Key, Key)

const lenient = operation('lenient', Shape).otherwise((raw) => typeof raw)
typeOf(
  lenient
    .partial({ circle: (c) => c.r })(null)
    .valueOf(),
).is<string | number>(true)
// error: missing case: (rect)
lenient.cases({ circle: (c) => c.r })
