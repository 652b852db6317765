import { family, kind, operation, sameKind, trait, wrapper, type Value } from '@polykind/union-dispatch'
import { z } from 'zod'
import { typeOf } from '../same.ts'

const Num = family('Num', {
  scalar: trait<{ n: number }>(),
  int: kind().is('scalar'),
  real: kind().is('scalar'),
  nil: kind(),
})
const pair = operation('pair', Num, Num)

const gap = pair.takes<[scale: number]>().cases({
  scalar: { [sameKind]: (a, b, scale) => (typeOf(b.kind).is<'int' | 'real'>(true), (a.n - b.n) * scale) },
  _: { _: () => 'unlike' as const },
})
typeOf(gap(Num.make('nil'), Num.make('nil'), 2)).is<number | 'unlike'>(true)
gap.extend({ _: { [sameKind]: (a) => a.kind.length } })
gap.override({ scalar: { [sameKind]: (next) => (a, b, scale) => next(b, a, scale) } })

// It counts for like pairs in its row, and for no others.
pair.symmetric().cases({ _: { [sameKind]: () => 0 }, int: { real: () => 1 }, nil: { scalar: () => 2 } })
pair.cases({
  scalar: { [sameKind]: () => 0, nil: () => 1 },
  int: { real: () => 2 },
  real: { int: () => 3 },
  nil: { _: () => 4 },
})
// error: missing case: (int, real)
pair.symmetric().cases({ _: { [sameKind]: () => 0 }, nil: { scalar: () => 2 } })
// error: missing case: (nil, nil)
pair.symmetric().cases({ scalar: { [sameKind]: () => 0, nil: () => 1 }, int: { real: () => 2 } })
// error: missing case: (real, int)
pair.cases({ _: { [sameKind]: () => 0, nil: () => 1 }, int: { real: () => 2 }, nil: { _: () => 3 } })
const promoting = pair.promoting({ int: { real: ({ n }) => Num.make('real', { n }) } })
promoting.symmetric().cases({ scalar: { [sameKind]: () => 0 }, nil: { _: () => 1 } })

// error: Property 'n' does not exist
pair.partial({ _: { [sameKind]: (a) => a.n } })
// error: 'string' is not assignable to type 'number'
pair.returns<number>().partial({ _: { [sameKind]: () => 'same' } })

const Item = family('Item', {
  book: kind<{ pages: number }>(),
  lamp: kind<{ watts: number }>(),
  sale: wrapper(kind<Sale>(), 'item'),
  boxed: wrapper(trait<Boxed>(), 'content'),
  gift: kind<{ note: string }>().is('boxed'),
})
type Sale = { item: Value<typeof Item>; percent: number }
type Boxed = { content: Value<typeof Item> }

const size = operation('size', Item).cases({ book: (book) => book.pages, lamp: (lamp) => lamp.watts })
typeOf(size(Item.make('sale', { item: Item.make('lamp', { watts: 9 }), percent: 5 }))).is<number>(true)
operation('percent', Item).cases({
  sale: (sale) => sale.percent,
  book: () => 0,
  _: (rest) => typeOf(rest.kind).is<'lamp'>(true),
})
operation('meet', Item, Item).cases({ book: { book: () => 0, lamp: () => 1 }, lamp: { book: () => 2, lamp: () => 3 } })
operation('meet', Item, Item)
  .symmetric()
  .cases({ _: { [sameKind]: () => 0 }, book: { lamp: () => 1 } })
// error: missing case: (lamp)
operation('size', Item).cases({ book: () => 0, sale: () => 1 })
// error: missing case: (lamp, book)
operation('meet', Item, Item).cases({ book: { _: () => 0 }, lamp: { lamp: () => 1 } })
// error: '"iten"' is not assignable
wrapper(kind<Sale>(), 'iten')

const Open = family('Open', { dot: kind() }, { open: true }).extend({
  moved: wrapper(kind<{ shape: unknown }>(), 'shape'),
})
operation('count', Open).cases({ dot: () => 1 })

const schema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('dot') }),
  z.object({ kind: z.literal('moved'), shape: z.unknown() }),
])
const Checked = family('Checked', { dot: kind(), moved: wrapper(kind<{ shape: unknown }>(), 'shape') }, { schema })
operation('count', Checked).cases({ dot: () => 1 })
