// With `match`, neither the union nor a list of its tags is written, and the cases are still checked.
import assert from 'node:assert/strict'
import { match } from '@polykind/union-dispatch'
import { read, readMore } from './read.ts'

const width = (input: string) =>
  match(read(input), { blank: () => 0, count: ({ count }) => count, word: ({ word }) => word.length })

assert.deepEqual(['', '12', 'four'].map(width), [0, 12, 4])

// Add a path, and the compiler asks for its case.
assert.throws(
  // @ts-expect-error: missing case: (flag)
  () => match(readMore('-v'), { blank: () => 0, count: () => 1, word: () => 2 }),
  { code: 'MISSING_CASE' },
)

// Remove one, and it points to the case that is left over.
// @ts-expect-error: unknown kind: flag
match(read('-v'), { blank: () => 0, count: () => 1, word: () => 2, flag: () => 3 })
