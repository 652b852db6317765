import { expect } from 'vitest'
import { InputError } from '../../src/input/index.ts'
import { readStream } from '../../src/input/read-tagged.ts'

async function* chunked(content, size) {
  const bytes = Buffer.from(content)
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size)
}
export const read = (content, { chunk = 65_536, name = 'data', ...choices } = {}) =>
  readStream(chunked(content, chunk), name, choices)
export const countsOf = (input) => Object.fromEntries(input.kinds.map(({ name, count }) => [name, count]))
export const lines = (items) => items.map((item) => JSON.stringify(item)).join('\n')
export const times = (length, make) => Array.from({ length }, (_, index) => make(index))

export async function refusal(content, options) {
  const error = await read(content, options).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(InputError)
  return error.message
}
