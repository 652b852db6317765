import fc from 'fast-check'
import { expect, it } from 'vitest'
import { programs } from './random-programs.ts'
import { compare } from './run.ts'

const count = (text, pattern) => text.match(pattern)?.length ?? 0
const CALL = /\b(match|when|matches)\(/g

it('random programs give the same results, errors and effects, and keep their comments', async () => {
  let written = 0
  let left = 0
  const property = fc.asyncProperty(programs, async (program) => {
    const { code, skipped } = await compare(program)
    for (const comment of [/\/\/ note/g, /\/\* above/g])
      expect(count(code, comment), code).toBe(count(program, comment))
    expect(count(code, CALL), code).toBe(skipped.length)
    written += count(program, CALL)
    left += skipped.length
  })
  await fc.assert(property, { seed: Number(process.env.SEED ?? 22), numRuns: Number(process.env.RUNS ?? 600) })
  // Tables that are ambiguous or name a tag twice are left, and they must not be most of what is tried.
  expect(left / written).toBeLessThan(0.1)
})
