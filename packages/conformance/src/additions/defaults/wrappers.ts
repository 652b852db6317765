import { equal, throws } from '../../expect.ts'
import { heat, nonValues } from '../../fixtures.ts'
import { illTyped, type Subject } from '../../subject.ts'
import { echoing } from '../../tables.ts'
import type { Topic } from '../../topic.ts'
import { wrapperOf } from './subject.ts'

/** Three plain kinds, a wrapper, and a wrapper by its trait. */
function shop(subject: Subject) {
  const { family, kind, trait } = subject
  const wrapper = wrapperOf(subject)
  const Item = family(
    'Item',
    {
      book: kind(),
      lamp: kind(),
      pen: kind(),
      sale: wrapper(kind(), 'inner'),
      boxed: wrapper(trait(), 'content'),
      gift: kind().is('boxed'),
    },
    { open: true },
  )
  return {
    Item,
    book: Item.make('book', { n: 1 }),
    lamp: Item.make('lamp', { n: 2 }),
    pen: Item.make('pen', { n: 3 }),
    sale: (inner: unknown) => Item.make('sale', { inner }),
    gift: (content: unknown) => Item.make('gift', { content }),
  }
}

export const wrappers: Topic['rules'] = {
  'an operation with no case for a wrapper answers for what it wraps, at any depth and in passes'(subject) {
    const { Item, book, lamp, sale, gift } = shop(subject)
    const scale = subject.operation('scale', Item).cases({ book: (b, by) => b.n * by.n, lamp: () => -1, pen: () => 0 })
    equal(scale.check(), { missing: [], ambiguous: [] })
    const values = [sale(book), sale(lamp), gift(sale(gift(book)))]
    const members = subject.collection(Item, values)
    heat(() => {
      equal(
        values.map((value) => scale(value, { n: 5 })),
        [5, -1, 5],
      )
      for (const view of [members, members.grouped()]) equal(view.map(scale, { n: 5 }), [5, -1, 5])
    })
    equal(scale.caseFor('sale')(Item.data(values[1])), -1)
    equal(scale(Array.from({ length: 20_000 }).reduce(sale, lamp)), -1)
  },

  'a case for a wrapper or for its trait wins, and one at _ does not'(subject) {
    const { Item, book, lamp, sale, gift } = shop(subject)
    const which = subject.operation('which', Item).cases(echoing('_', 'book'))
    const results = () => [sale(book), sale(lamp), sale(gift(book))].map((value) => which(value))
    equal(results(), ['book', '_', 'book'])
    which.extend(echoing('boxed'))
    equal(results(), ['book', '_', 'boxed'])
    which.override({ sale: (next) => (data) => `sale(${next(data)})` })
    equal(which(sale(sale(book))), 'sale(sale(book))')
  },

  'a wrapper that joins later is seen through by operations that are already hot'(subject) {
    const Shape = subject.family('Shape', { dot: subject.kind() }, { open: true })
    const which = subject.operation('which', Shape).cases(echoing('dot'))
    heat(() => which(Shape.make('dot')))
    Shape.extend({ moved: wrapperOf(subject)(subject.kind(), 'shape').tagged(7) })
    equal(which(Shape.make('moved', { shape: Shape.make('dot') })), 'dot')
  },

  'each argument is opened only as far as it takes to reach a case'(subject) {
    const { Item, book, lamp, pen, sale, gift } = shop(subject)
    const which = subject.operation('which', Item, Item).cases(echoing('_ _', 'book lamp', 'sale book', 'lamp pen'))
    heat(() => {
      equal(
        [which(gift(book), lamp), which(gift(book), pen), which(gift(lamp), gift(pen))],
        ['book lamp', '_ _', 'lamp pen'],
      )
      equal([which(sale(pen), gift(book)), which(sale(book), lamp)], ['sale book', 'book lamp'])
    })
    const meet = subject
      .operation('meet', Item, Item)
      .symmetric((result) => `flip ${result}`)
      .partial(echoing('sale book'))
    equal(meet(gift(book), sale(pen)), 'flip sale book')
    throws(subject, 'MISSING_CASE', () => meet(pen, gift(lamp)), 'meet(pen, lamp)')
  },

  'a gap inside a wrapper is the gap of what it wraps'(subject) {
    const { Item, lamp, sale } = shop(subject)
    const builder = subject.operation('pages', Item)
    throws(subject, 'MISSING_CASE', () => builder.partial(echoing('book'))(sale(lamp)), 'pages(lamp)')
    equal(builder.partial(echoing('book')).check().missing, [['lamp'], ['pen']])
    const raw = builder.otherwise((...args) => args).partial({})
    equal([raw(sale(lamp), 1), raw(sale(42))], [[lamp, 1], [42]])
  },

  'a wrapper around no value, or around itself, is refused with the name of its field'(subject) {
    const { Item, book, sale } = shop(subject)
    const which = subject.operation('which', Item).cases(echoing('_'))
    for (const inner of nonValues()) throws(subject, 'UNKNOWN_KIND', () => which(sale(inner)), 'which', 'inner of sale')
    const loop = sale(book)
    Item.data(loop).inner = loop
    throws(subject, 'CYCLE', () => which(loop), 'inner of sale')
    throws(subject, 'BAD_DEFINITION', () => wrapperOf(subject)(illTyped({}), 'inner'), 'wrapper')
    throws(subject, 'BAD_DEFINITION', () => wrapperOf(subject)(subject.kind(), illTyped(undefined)), 'wrapper')
  },
}
