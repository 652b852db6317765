import { family, familyOf, kind, operation, trait, type Data, type Value } from '@polykind/union-dispatch'
import { typeOf } from '../same.ts'
import { circle, Shape, square } from './shapes.ts'

typeOf(Shape.kinds).is<readonly ('circle' | 'rect' | 'square')[]>(true)
typeOf(Shape.data(circle)).is<{ readonly kind: 'circle'; r: number }>(true)
typeOf(Shape.toPlain(square).name).is<string>(true)
typeOf(Shape.as(square, 'rect').kind).is<'rect' | 'square'>(true)
typeOf(Shape.from(Shape.data(circle))).is<Value<typeof Shape, 'circle'>>(true)
typeOf(Shape.from({ kind: 'square', w: 1, h: 1, name: '' })).is<Value<typeof Shape, 'square'>>(true)
declare const message: unknown
typeOf(Shape.from(message)).is<Value<typeof Shape>>(true)
// error: Property 'h' is missing
Shape.from({ kind: 'rect', w: 1 })

declare const either: 'circle' | 'rect'
Shape.make(either, { r: 1, w: 1, h: 1 })
// error: missing the following properties
Shape.make(either, { r: 1 })

export function narrows(value: Value<typeof Shape>, other: unknown) {
  if (Shape.is(value, 'rect')) typeOf(Shape.data(value)).is<Data<typeof Shape, 'rect'>>(true)
  else typeOf(Shape.data(value).r).is<number>(true)
  if (Shape.has(other)) Shape.kindOf(other)
}

// error: "named"
Shape.make('named', { name: 'x' })
// error: Property 'name' is missing
Shape.make('square', { w: 1, h: 1 })
// error: Expected 2 arguments
Shape.make('circle')
// error: 'string' is not assignable to type 'number'
Shape.make('circle', { r: '1' })
// error: read-only
Shape.data(circle).kind = 'circle'
// error: unknown parent: bsae
family('Bad', { base: trait(), one: kind().is('bsae') })
// error: name already taken: _
family('Bad', { _: kind() })

const Coded = family('Coded', { ok: kind().tagged(0), no: kind<{ why: string }>().tagged(false) }, { tag: 'code' })
typeOf(Coded.data(Coded.make('ok'))).is<{ readonly code: 0 }>(true)

const Odd = family('Odd', { constructor: kind<{ accept: number }>(), toString: kind<{ value: 1 }>(), 7: kind() })
operation('rest', Odd).cases({ _: () => 1 })(Odd.make('7'))
operation('each', Odd).cases({ constructor: (c) => c.accept, toString: (s) => s.value, 7: (n) => n.kind })

function parse(text: string) {
  if (text === '') return { type: 'empty' } as const
  return text > '9' ? ({ type: 'word', text } as const) : ({ type: 'count', count: +text } as const)
}
type Parsed = ReturnType<typeof parse>
const Parsed = familyOf<Parsed>()('Parsed', ['empty', 'word', 'count'], {
  tag: 'type',
  traits: { some: ['word', 'count'] },
})
const sort = operation('sort', Parsed).cases({ empty: () => undefined, some: (some) => some.type })
typeOf(sort(Parsed.from(parse('a')))).is<'word' | 'count' | undefined>(true)
// error: missing tag: count
familyOf<Parsed>()('Parsed', ['empty', 'word'], { tag: 'type' })
// error: unknown tag: wrod
familyOf<Parsed>()('Parsed', ['empty', 'word', 'count', 'wrod'], { tag: 'type' })

const Reply = familyOf<{ ok: true; body: string } | { ok: false }>()('Reply', [true, false], { tag: 'ok' })
operation('body', Reply).cases({ true: (reply) => reply.body, false: () => '' })(Reply.make('true', { body: '' }))
