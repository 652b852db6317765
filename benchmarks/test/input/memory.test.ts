import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { expect, test, vi } from 'vitest'
import { LIMITS } from '../../src/input/limits.ts'
import { Sampler } from '../../src/input/sampler.ts'
import { lines, times } from './reading.ts'

vi.setConfig({ testTimeout: 120_000 })
const command = fileURLToPath(new URL('../../bin/polykind.js', import.meta.url))

const profile = (input) =>
  spawnSync(process.execPath, ['--max-old-space-size=160', command, 'profile', '-', '--json'], {
    input,
    encoding: 'utf8',
  })

/** Joined gzip files make a long input that is cheap to write. */
const repeated = (text, count) => Buffer.concat(Array(count).fill(gzipSync(text)))

// A dash beyond Latin-1 makes the engine keep two bytes for each character, so each input would take 400 MB.
const text = (length) => '—'.padEnd(length, 'y')

test.each([
  ['one long string', { body: text(5000) }],
  ['a long string in a nested object', { request: { body: text(5000) } }],
  ['many strings too short to be cut', Object.fromEntries(times(32, (id) => [`field${id}`, text(150)]))],
])('lines of 5 kB with %s are read in a heap that could not hold them', (_, fields) => {
  const block = `${lines(times(100, (id) => ({ type: `k${id % 2}`, ...fields })))}\n`
  const { status, stdout } = profile(repeated(block, 400))
  expect(status).toBe(0)
  expect(JSON.parse(stdout).kinds).toEqual({ k0: 20_000, k1: 20_000 })
})

test('one document that the heap cannot hold is refused, with the way out', () => {
  const items = repeated(`{"type":"a","body":"${text(5000)}"},`.repeat(100), 400)
  const { status, stderr } = profile(Buffer.concat([gzipSync('{"items":['), items, gzipSync(']}')]))
  expect(status).toBe(2)
  expect(stderr).toMatch(/too large for Node's heap.*JSON Lines/)
})

test.each([5000, 1_000_000])('a sample of items of %i bytes keeps to its weight, and spans the stream', (weight) => {
  const sampler = new Sampler(() => weight)
  for (let id = 0; id < 300_000; id++) sampler.offer(() => id)
  const items = sampler.items()
  expect(items.length * weight).toBeLessThanOrEqual(LIMITS.sampleBytes)
  expect(items.length * weight).toBeGreaterThan(LIMITS.sampleBytes / 2)
  expect(items).toEqual(items.toSorted((left, right) => left - right))
  expect(items.filter((id) => id >= 150_000).length / items.length).toBeCloseTo(0.5, 0.5)
})
