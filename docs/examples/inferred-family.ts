// A function returns results of several types, some with no tag at all, such as `1.5` and `'example'`. You want to handle
// each without writing their union out, and to hear from the compiler when the function gains another.
import assert from 'node:assert/strict'
import { exhaustive, match } from '@polykind/union-dispatch'

function read(input: string) {
  if (input === '') return null
  if (input.startsWith('-')) return { flag: input.slice(1) }
  return Number.isNaN(Number(input)) ? input : Number(input)
}

const describe = (input: string) =>
  match(
    read(input),
    [null, () => 'nothing'],
    [(result) => typeof result === 'number', (number) => number.toFixed(2)],
    [(result) => typeof result === 'string', (word) => word.toUpperCase()],
    [{ flag: 'v' }, () => 'verbose'],
    ({ flag }) => `the flag ${flag}`,
  )

// With `exhaustive` in place of a last handler, the branches must cover every result.
const width = (input: string) =>
  match(
    read(input),
    [null, () => 0],
    [(result) => typeof result === 'object' && result !== null, ({ flag }) => flag.length + 1],
    [(result) => typeof result === 'number', (number) => `${number}`.length],
    [(result) => typeof result === 'string', (word) => word.length],
    exhaustive,
  )

// ---- Checks ----

const inputs = ['', '1.5', 'example', '-v', '-q']
assert.deepEqual(inputs.map(describe), ['nothing', '1.50', 'EXAMPLE', 'verbose', 'the flag q'])
assert.deepEqual(inputs.map(width), [0, 3, 7, 2, 2])

// Give a function one more sort of result, and the compiler names it.
const readMore = (input: string) => (input === 'yes' ? true : Number(input))
assert.throws(
  // @ts-expect-error: true
  () => match(readMore('yes'), [(result) => typeof result === 'number', () => 'a number'], exhaustive),
  { code: 'MISSING_CASE' },
)
