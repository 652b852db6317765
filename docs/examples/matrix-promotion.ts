// Integer, real and complex matrices must be multiplied in any combination. You want to write only the three like
// pairs, and have the narrower matrix converted for the rest.
import assert from 'node:assert/strict'
import { family, kind, operation } from '@polykind/union-dispatch'

/** A 2 by 2 matrix, row by row. */
type Cells = [number, number, number, number]

const product = ([a, b, c, d]: Cells, [e, f, g, h]: Cells): Cells => [
  a * e + b * g,
  a * f + b * h,
  c * e + d * g,
  c * f + d * h,
]
const plus = ([a, b, c, d]: Cells, [e, f, g, h]: Cells): Cells => [a + e, b + f, c + g, d + h]
const minus = ([a, b, c, d]: Cells, [e, f, g, h]: Cells): Cells => [a - e, b - f, c - g, d - h]

const Matrix = family('Matrix', {
  integer: kind<{ cells: Cells }>(),
  real: kind<{ cells: Cells }>(),
  complex: kind<{ re: Cells; im: Cells }>(),
})

const times = operation('times', Matrix, Matrix)
  .promoting({
    integer: { real: ({ cells }) => Matrix.make('real', { cells }) },
    real: { complex: ({ cells }) => Matrix.make('complex', { re: cells, im: [0, 0, 0, 0] }) },
  })
  .cases({
    integer: { integer: (a, b) => Matrix.make('integer', { cells: product(a.cells, b.cells) }) },
    real: { real: (a, b) => Matrix.make('real', { cells: product(a.cells, b.cells) }) },
    complex: {
      complex: (a, b) =>
        Matrix.make('complex', {
          re: minus(product(a.re, b.re), product(a.im, b.im)),
          im: plus(product(a.re, b.im), product(a.im, b.re)),
        }),
    },
  })

// ---- Checks ----

const counts = Matrix.make('integer', { cells: [1, 2, 3, 4] })
const squeeze = Matrix.make('real', { cells: [0.5, 0, 0, 1] })
const i = Matrix.make('complex', { re: [0, 0, 0, 0], im: [1, 0, 0, 1] })

assert.deepEqual(Matrix.toPlain(times(counts, counts)), { kind: 'integer', cells: [7, 10, 15, 22] })
assert.deepEqual(Matrix.toPlain(times(counts, squeeze)), { kind: 'real', cells: [0.5, 2, 1.5, 4] })
assert.deepEqual(Matrix.toPlain(times(squeeze, counts)), { kind: 'real', cells: [0.5, 1, 3, 4] })

// Promotions chain: integer to real to complex.
assert.deepEqual(Matrix.toPlain(times(counts, i)), { kind: 'complex', re: [0, 0, 0, 0], im: [1, 2, 3, 4] })
