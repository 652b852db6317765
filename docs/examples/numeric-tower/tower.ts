import { family, foreign, operation, trait, type Value } from '@polykind/type-erasure'
import { Complex } from 'complex.js'
import { Fraction } from 'fraction.js'

/** The types that a result can have. A plugin adds its own by declaration merging. */
export interface Results {
  number: number
  bigint: bigint
  fraction: Fraction
  complex: Complex
  list: unknown[]
}
type Result = Results[keyof Results]

export const Num = family(
  'Num',
  {
    scalar: trait(),
    bigint: foreign('bigint').is('scalar'),
    fraction: foreign(Fraction).is('scalar'),
    number: foreign('number').is('scalar'),
    complex: foreign(Complex).is('scalar'),
    list: foreign(Array),
  },
  { open: true },
)

// Each step up the tower is written once. A `bigint` that meets a `Complex` takes all three.
const arithmetic = (name: string) =>
  operation(name, Num, Num)
    .returns<Result>()
    .symmetric()
    .promoting({
      bigint: { fraction: (whole) => new Fraction(whole) },
      fraction: { number: (fraction) => fraction.valueOf() },
      number: { complex: (real) => new Complex(real, 0) },
    })

// An array's items can be anything, so `from` checks them.
function zip<Item>(left: unknown[], right: unknown[], combine: (a: Value<typeof Num>, b: Value<typeof Num>) => Item) {
  if (left.length !== right.length) throw new RangeError(`The lengths ${left.length} and ${right.length} differ.`)
  return left.map((item, at) => combine(Num.from(item), Num.from(right[at])))
}

export const add = arithmetic('add').cases({
  bigint: { bigint: (a, b) => a + b },
  fraction: { fraction: (a, b) => a.add(b) },
  number: { number: (a, b) => a + b },
  complex: { complex: (a, b) => a.add(b) },
  list: {
    list: (a, b): Result => zip(a, b, add),
    scalar: (items, b): Result => items.map((item) => add(Num.from(item), b)),
  },
})

export const multiply = arithmetic('multiply').cases({
  bigint: { bigint: (a, b) => a * b },
  fraction: { fraction: (a, b) => a.mul(b) },
  number: { number: (a, b) => a * b },
  complex: { complex: (a, b) => a.mul(b) },
  list: {
    list: (a, b): Result => zip(a, b, multiply),
    scalar: (items, b): Result => items.map((item) => multiply(Num.from(item), b)),
  },
})
