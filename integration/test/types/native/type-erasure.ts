import { concept, family, foreign, operation, wrap } from '@polykind/type-erasure'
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
