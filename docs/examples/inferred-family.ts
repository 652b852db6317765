// A function returns a differently tagged result on each path, and nobody writes the union out.
import assert from 'node:assert/strict'
import { familyOf, operation } from '@polykind/union-dispatch'

function read(input: string) {
  if (input === '') return { kind: 'blank' } as const
  if (/^\d+$/.test(input)) return { kind: 'count', count: Number(input) } as const
  return { kind: 'word', word: input } as const
}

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
function readMore(input: string) {
  return input.startsWith('-') ? ({ kind: 'flag', flag: input.slice(1) } as const) : read(input)
}
// @ts-expect-error: missing tag: flag
familyOf<ReturnType<typeof readMore>>()('More', ['blank', 'count', 'word'])

// ...and then for its case.
const More = familyOf<ReturnType<typeof readMore>>()('More', ['blank', 'count', 'word', 'flag'])
assert.throws(
  // @ts-expect-error: missing case: (flag)
  () => operation('width', More).cases({ blank: () => 0, count: () => 1, word: () => 2 }),
  { code: 'MISSING_CASE' },
)
