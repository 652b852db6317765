import { constant } from 'fast-check'
import { expect, it } from 'vitest'
import { asMismatch, equal, thrownBy } from '../src/expect.ts'
import { hold } from '../src/properties/hold.ts'

const diffOf = (action) => asMismatch(thrownBy(action)).diff.split('\n')
const shapes = (last) => [...Array.from({ length: 500 }, () => ({ kind: 'circle', r: 1 })), last]

it.each([
  ['one field of a long list', shapes({ r: 2 }), shapes({ r: 3 }), ['at [500].r', '- 3', '+ 2']],
  ['a missing item', [1], [1, undefined], ['at [1]', '- undefined', '+ (nothing)']],
  ['an extra field', { 'a b': 1 }, {}, ['at ["a b"]', '- (nothing)', '+ 1']],
  ['a list in place of a record', [], {}, ['- {}', '+ []']],
  ['the sign of zero', -0, 0, ['- 0', '+ -0']],
  [
    'two that print alike',
    [new Set()],
    [new Set()],
    ['at [0]', '- new Set([])', '+ new Set([]) (not the very same one)'],
  ],
])('shows %s', (_, actual, expected, lines) => {
  expect(diffOf(() => equal(actual, expected))).toEqual(lines)
})

it('names what was compared, and stops after five differences', () => {
  const lines = diffOf(() => equal(Array(9).fill(1), Array(9).fill(2), 'the sums'))
  expect([lines.length, lines[0], lines.at(-1)]).toEqual([17, 'the sums', 'and 4 more'])
})

it('ends with the input that broke a property', () => {
  expect(diffOf(() => hold(constant(4), 1, (n) => equal([n], [5])))).toEqual(['at [0]', '- 5', '+ 4', 'given 4'])
})
