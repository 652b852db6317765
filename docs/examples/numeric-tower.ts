// Arithmetic must work on any two of numbers, bigints, arrays, and the classes of fraction.js and complex.js. None of
// them has a tag, and a plugin must be able to add a type. The tower is numeric-tower/tower.ts.
import assert from 'node:assert/strict'
import { DispatchError } from '@polykind/type-erasure'
import { Complex } from 'complex.js'
import { Fraction } from 'fraction.js'
import { add, Interval, multiply } from './numeric-tower/intervals.ts'

// Nothing is wrapped, and each pair is converted only as far as it must be.
const third = new Fraction(1, 3)
const scaled = multiply(2n, [1n, [0.25, third]])

// ---- Checks ----

assert.deepEqual(scaled, [2n, [0.5, new Fraction(2, 3)]])
assert.equal(add(1n, 2n), 3n)
assert.equal(add(1, 2n), 3)
assert.deepEqual(multiply(third, 2n), new Fraction(2, 3))
assert.deepEqual(add(2n, Complex.I), new Complex(2, 1))

// The plugin converts only numbers. Fractions and bigints get there through the tower, and arrays work as well.
assert.deepEqual(multiply(add(new Interval(1, 2), new Fraction(1, 2)), -2n), new Interval(-5, -3))
assert.deepEqual(add([1, 2n], new Interval(0, 1)), [new Interval(1, 2), new Interval(2, 3)])

// What the plugin leaves open can be listed before any call meets it.
assert.deepEqual(add.check().missing, [
  ['complex', 'interval'],
  ['interval', 'complex'],
])

// @ts-expect-error: Argument of type 'string' is not assignable
assert.throws(() => add(1, '2'), DispatchError)
