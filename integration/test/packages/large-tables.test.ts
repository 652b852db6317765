import * as erasure from '@polykind/type-erasure'
import * as union from '@polykind/union-dispatch'
import * as visitor from '@polykind/visitor'
import * as classes from '@polykind/vtable-classes'
import { describe, expect, it } from 'vitest'

// Some call paths change their form above 4 kinds, or above 16.
const sizes = [4, 16, 130]

describe.each([union, classes, erasure, visitor])('$strategy.name', ({ collection, family, kind, operation }) => {
  it.each(sizes)(
    'dispatches every pair of %i kinds, before and after one more is added',
    { timeout: 60_000 },
    (size) => {
      const names = Array.from({ length: size }, (_, at) => `k${at}`)
      const Many = family('Many', Object.fromEntries(names.map((name) => [name, kind()])), { open: true })
      const diagonal = Object.fromEntries(
        names.map((name, at) => [name, { [name]: (a, b, by) => at * by + a.n - b.n }]),
      )
      const op = operation('op', Many, Many).cases({ ...diagonal, _: { _: (a, b) => b.n - a.n } })
      const values = names.map((name, n) => Many.make(name, { n }))
      const wrongPairs = () =>
        values.flatMap((a, i) =>
          values.flatMap((b, j) => (op(a, b, 2) === (i === j && i < size ? 2 * i : j - i) ? [] : [[i, j]])),
        )

      expect(wrongPairs()).toEqual([])
      values.push(Many.extend({ late: kind() }).make('late', { n: size }))
      expect(wrongPairs()).toEqual([])
      expect(() => op(values[0], null, 2)).toThrow('op, argument 2')
      expect(collection(Many, values).grouped().findPairs(op, 2)).toHaveLength((size * (size + 1)) / 2)
    },
  )
})
