import { createRequire } from 'node:module'
import { Complex } from 'complex.js'
import { Fraction } from 'fraction.js'
import { expect, it } from 'vitest'
import { add, Interval, multiply } from '../examples/numeric-tower/intervals.ts'

// It ships no types.
const typed = createRequire(import.meta.url)('typed-function').create()

const classes = { Fraction, Complex, Interval }
typed.addTypes(
  [
    { name: 'bigint', test: (x: unknown) => typeof x === 'bigint' },
    ...Object.entries(classes).map(([name, Class]) => ({ name, test: (x: unknown) => x instanceof Class })),
  ],
  'Object',
)

// It does not chain conversions, so every pair is listed, the nearest first.
typed.addConversion({ from: 'bigint', to: 'Fraction', convert: (whole: bigint) => new Fraction(whole) })
for (const from of ['Fraction', 'bigint']) typed.addConversion({ from, to: 'number', convert: Number })
for (const from of ['number', 'Fraction', 'bigint']) {
  typed.addConversion({ from, to: 'Complex', convert: (x: unknown) => new Complex(Number(x), 0) })
  typed.addConversion({ from, to: 'Interval', convert: (x: unknown) => new Interval(Number(x)) })
}

function rival(method: 'add' | 'mul', combine: (a: number, b: number) => number) {
  const corners = (a: Interval, b: Interval) => [a.low, a.high].flatMap((x) => [combine(x, b.low), combine(x, b.high)])
  const self = typed({
    'bigint, bigint': combine,
    'number, number': combine,
    'Fraction, Fraction': (a: Fraction, b: Fraction) => a[method](b),
    'Complex, Complex': (a: Complex, b: Complex) => a[method](b),
    'Interval, Interval': (a: Interval, b: Interval) => new Interval(...corners(a, b)),
    'Array, Array': (a: unknown[], b: unknown[]): unknown => a.map((item, at) => self(item, b[at])),
    'Array, any': (a: unknown[], b: unknown): unknown => a.map((item) => self(item, b)),
    'any, Array': (a: unknown, b: unknown[]): unknown => b.map((item) => self(a, item)),
  })
  return self
}

const scalars = [3n, -7n, new Fraction(1, 3), 0.25, -2, new Complex(1, -2), new Interval(-1, 4)]
const samples = [...scalars, [2n, 0.5], [new Fraction(3, 4), [5n, new Complex(2, 1)]]]

function outcome(call: () => unknown): unknown {
  try {
    return call()
  } catch {
    return 'refused'
  }
}

it.each([
  ['add', add, rival('add', (a, b) => a + b)],
  ['multiply', multiply, rival('mul', (a, b) => a * b)],
])("the numeric tower's %s gives typed-function's answer for every pair", (_, ours, theirs) => {
  const answers = (op: typeof add) => samples.flatMap((a) => samples.map((b) => outcome(() => op(a, b))))
  expect(answers(ours)).toStrictEqual(answers(theirs))
  // An interval with a complex number, bare or in the array, in either order.
  expect(answers(ours).filter((answer) => answer === 'refused')).toHaveLength(4)
})
