import { collection, concept, family, foreign, kind, operation, trait, wrap } from '@polykind/type-erasure'
import type { Handle, Value } from '@polykind/type-erasure'
import { typeOf } from '../same.ts'

const Cell = family('Cell', { date: foreign<Date>(), count: foreign<number>(), size: foreign<number>() })
const print = operation('print', Cell).takes<[width: number]>().returns<string>().partial({})
const Printable = concept(Cell, { print })
const date = wrap(Cell, 'date', new Date())

typeOf(Cell.data(date)).is<Date>(true)
typeOf(Cell.as(Cell.make('count', { value: 1 }), 'count')).is<number>(true)
Printable.model('date', { print: (data, width) => data.toISOString().padEnd(width) })
typeOf(Printable.ask(date)?.print(3)).is<string | undefined>(true)
print(Printable.decorate(date, { print: (next) => (data, width) => next(data, width) + data.getDay() }), 3)
print(Printable.give(wrap(Cell, 'count', 1), { print: (count) => count.toFixed() }), 3)

// error: 'string' is not assignable to parameter of type 'number'
wrap(Cell, 'count', '1')
// error: Property 'print' is missing
Printable.model('count', {})
// error: not assignable
print(new Date(), 3)

// What recognises a kind gives its type.
interface Point {
  x: number
}
declare const isPoint: (thing: unknown) => thing is Point
class Money {
  private constructor(readonly cents: number) {}
  static of = (cents: number) => new Money(cents)
}
const Thing = family('Thing', {
  scalar: trait(),
  text: foreign('string').is('scalar'),
  nothing: foreign('null').tagged(0),
  date: foreign(Date, { save: (date) => date.getTime(), restore: (time) => new Date(time) }),
  point: foreign({ is: isPoint }),
  money: foreign(Money, { save: (money) => money.cents, restore: Money.of }),
  list: foreign(Array),
  flag: foreign<boolean>({ save: (flag) => +flag, restore: (saved: number) => saved > 0 }),
  pattern: foreign<RegExp>({ save: (pattern) => pattern.source, restore: (source) => new RegExp(source) }),
  note: kind<{ text: string }>(),
})
const show = operation('show', Thing).cases({
  scalar: (text) => typeOf(text).is<string>(true),
  nothing: (nothing) => typeOf(nothing).is<null>(true),
  date: (date) => typeOf(date).is<Date>(true),
  point: (point) => typeOf(point).is<Point>(true),
  money: (money) => typeOf(money).is<Money>(true),
  list: (list) => typeOf(list).is<unknown[]>(true),
  _: () => {},
})
for (const thing of ['a', null, new Date(), { x: 1 }, Money.of(1), [1], wrap(Thing, 'flag', true)]) show(thing)
// error: not assignable
show(3)
// error: not assignable
show(true)
// error: missing case: (nothing)
operation('gap', family('Two', { text: foreign('string'), nothing: foreign('null') })).cases({ text: () => 1 })
// error: No overload matches
foreign('object')
// error: No overload matches
foreign(isPoint)
// error: No overload matches
foreign(Date, { save: (date: Date) => date.getTime(), restore: (time: number) => time })

typeOf(Thing.data(new Date())).is<Date>(true)
typeOf(Thing.from('a')).is<Handle<'text', string>>(true)
typeOf(Thing.toPlain(new Date()).value).is<number>(true)
typeOf(Thing.from(Thing.toPlain(new Date()))).is<Handle<'date', Date>>(true)
typeOf(Thing.make('date', { value: new Date() })).is<Handle<'date', Date>>(true)
const things = collection(Thing, ['a', null])
typeOf(things.get(things.add(new Date()))).is<Value<typeof Thing> | undefined>(true)
declare const unsure: string | Date
if (Thing.is(unsure, 'text')) typeOf(unsure).is<string>(true)
else typeOf(unsure).is<Date>(true)
declare const anything: unknown
if (Thing.has(anything)) show(anything)

const label = operation('label', Thing).returns<string>().partial({})
const Labelled = concept(Thing, { label })
Labelled.ask('a')?.label()
typeOf(Labelled.give(new Date(), { label: (date) => date.toISOString() })).is<Handle<'date', Date>>(true)
label(Labelled.decorate('a', { label: (next) => (text) => next(text.trim()) }))

// Two kinds of one type: `is` rules out neither. A conversion may return the thing.
const Num = family('Num', {
  int: foreign('number', { is: Number.isInteger }),
  float: foreign('number'),
  big: foreign('bigint'),
  yes: foreign('boolean', { is: (flag): flag is true => flag }),
  row: foreign<number[]>(Array),
})
declare const count: number
if (!Num.is(count, 'int')) count.toFixed()
else count.toFixed()
const add = operation('add', Num, Num).promoting({ int: { big: (int) => BigInt(int) } })
add.partial({
  big: { big: (a, b) => a + b },
  yes: { row: (yes, row) => typeOf([yes, row] as const).is<readonly [true, number[]]>(true) },
})(1, 2n)
// error: not assignable
add.promoting({ int: { big: (int) => int } })

// A class recognises no primitive.
// error: not assignable
operation('keys', family('Any', { object: foreign(Object) })).cases({ object: Object.keys })(3)
