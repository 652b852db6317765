import { collection, family, familyOf, generic, kind, operation, type Value } from '@polykind/union-dispatch'
import { typeOf } from '../same.ts'

const Result = generic(<T, E>() => family('Result', { ok: kind<{ value: T }>(), err: kind<{ error: E }>() }))
type Result<T, E> = Value<ReturnType<typeof Result<T, E>>>

const ok = <T>(value: T): Result<T, never> => Result<T, never>().make('ok', { value })
const err = <E>(error: E): Result<never, E> => Result<never, E>().make('err', { error })

const unwrapOr = generic(<T, E>() =>
  operation('unwrapOr', Result<T, E>())
    .takes<[fallback: T]>()
    .cases({ ok: ({ value }) => value, err: (_, fallback) => fallback }),
)
const andThen = generic(<T, E, U, F>() =>
  operation('andThen', Result<T, E>())
    .takes<[next: (value: T) => Result<U, F>]>()
    .returns<Result<U, E | F>>()
    .cases({ ok: ({ value }, next) => next(value), _: ({ error }) => err(error) }),
)

const parse = (text: string): Result<number, 'empty'> => (text ? ok(+text) : err('empty'))
const invert = (n: number): Result<string, RangeError> => (n ? ok(`1/${n}`) : err(new RangeError()))
const both = andThen(parse('4'), invert)
typeOf(both).is<Result<string, 'empty' | RangeError>>(true)
typeOf(unwrapOr(both, '')).is<string>(true)
typeOf(
  unwrapOr(
    andThen(parse('4'), (n) => ok([n])),
    [],
  ),
).is<number[]>(true)
export const total: number = collection(Result<number, 'empty'>(), [parse('1'), ok(2)]).sum(
  unwrapOr<number, 'empty'>,
  0,
)
// error: not assignable
unwrapOr(parse('4'), 'none')
// error: not assignable
export const wrong: Result<string, never> = ok(1)
// error: missing case: (err)
generic(<T, E>() => operation('gap', Result<T, E>()).cases({ ok: ({ value }) => value }))

// From a generic union that is there already.
type Option<T> = { kind: 'some'; value: T } | { kind: 'none' }
const Option = generic(<T>() => familyOf<Option<T>>()('Option', ['some', 'none']))
const toArray = generic(<T>() =>
  operation('toArray', Option<T>())
    .returns<T[]>()
    .cases({ some: ({ value }) => [value], none: () => [] }),
)
const some = <T>(value: T) => Option<T>().make('some', { value })
export const listed = <T>(option: Option<T>): T[] => toArray(Option<T>().from(option))
typeOf(toArray(some(new Date()))).is<Date[]>(true)
