import { collection, family, kind, operation, trait, type Data } from '@polykind/union-dispatch'
import * as v from 'valibot'
import { z } from 'zod'
import { typeOf } from '../same.ts'
import { Shape } from './shapes.ts'

const Core = family('Core', { named: trait<{ name: string }>(), dot: kind<{ x: number }>() }, { open: true })
const size = operation('size', Core)
  .returns<number>()
  .cases({ dot: (dot) => dot.x, named: (named) => named.name.length })
const scene = collection(Core)

const Wider = Core.extend({ line: kind<{ length: number }>().is('named') })
const line = Wider.make('line', { length: 2, name: 'edge' })
size.widen(Wider).extend({ line: (data) => data.length + data.name.length })
size.extend({ line: (data: Data<typeof Wider, 'line'>) => data.length })
size.override({ dot: (next) => (dot) => next(dot) + dot.x })
typeOf(size(line)).is<number>(true)
scene.add(line)
typeOf([...scene.widen(Wider).only('line').data()][0]!.length).is<number>(true)

// error: 'string' is not assignable to type 'number'
size.widen(Wider).extend({ line: (data) => data.name })
// error: 'string' is not assignable to type 'number'
size.override({ dot: () => () => 'big' })
const closed = operation('closed', Shape).partial({})
// error: unknown kind: cirle
closed.extend({ cirle: () => 1 })
// error: the family is closed
Shape.extend({ line: kind() })
// error: name already taken: dot
Core.extend({ dot: kind() })

const Num = family('Num', { int: kind<{ n: number }>(), real: kind<{ x: number }>(), complex: kind<{ re: number }>() })
const toReal = operation('times', Num, Num).promoting({ int: { real: (int) => Num.make('real', { x: int.n }) } })
toReal
  .promoting({ real: { complex: (real) => Num.make('complex', { re: real.x }) } })
  .cases({ complex: { complex: (a, b) => a.re * b.re } })
// error: missing case: (int, complex)
toReal.cases({ real: { real: (a, b) => a.x * b.x }, complex: { _: () => 0 } })
// error: not assignable
operation('wrong', Num).promoting({ int: { real: (int) => Num.make('int', int) } })

const Form = family('Form', {
  age: kind(z.object({ years: z.number().default(0) })),
  mail: kind(v.object({ to: v.string() })),
})
typeOf(Form.data(Form.make('age')).years).is<number>(true)
// error: 'number' is not assignable to type 'string'
Form.make('mail', { to: 1 })

// Conversions that a plugin adds.
const times = toReal.partial({ real: { real: (a, b) => a.x * b.x } })
typeOf(times.promote({ real: { complex: (real) => Num.make('complex', { re: real.x }) } })).is<() => void>(true)
// error: not assignable
times.promote({ int: { real: (int) => Num.make('int', int) } })
// error: unknown kind: rael
times.promote({ int: { real: (int) => Num.make('real', { x: int.n }), rael: () => 0 } })
