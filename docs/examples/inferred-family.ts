// Handle a function's results, with neither their union nor its tags written out.
// The answer is union-dispatch's `match`: see inferred-family/union-dispatch.ts.
// A family cannot do without its tags, since it needs them at run time, when the types are gone. If you need one, for a
// collection or to dispatch on two arguments, the union is still inferred, and the compiler keeps the list true.
import assert from 'node:assert/strict'
import { familyOf, operation } from '@polykind/union-dispatch'
import { read, type readMore } from './inferred-family/read.ts'

const Input = familyOf<ReturnType<typeof read>>()('Input', ['blank', 'count', 'word'])

const width = operation('width', Input).cases({
  blank: () => 0,
  count: ({ count }) => count,
  word: ({ word }) => word.length,
})

assert.deepEqual(
  ['', '12', 'four'].map((input) => width(Input.from(read(input)))),
  [0, 12, 4],
)

// Add a path, and the compiler asks first for its tag...
// @ts-expect-error: missing tag: flag
familyOf<ReturnType<typeof readMore>>()('More', ['blank', 'count', 'word'])

// ...and then for its case.
const More = familyOf<ReturnType<typeof readMore>>()('More', ['blank', 'count', 'word', 'flag'])
assert.throws(
  // @ts-expect-error: missing case: (flag)
  () => operation('width', More).cases({ blank: () => 0, count: () => 1, word: () => 2 }),
  { code: 'MISSING_CASE' },
)
