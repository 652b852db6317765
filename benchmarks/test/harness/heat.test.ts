import { expect, test } from 'vitest'
import { runHeat } from '../../src/worker/heat.ts'
import { CHECKSUM, ONE_PASS } from '../../src/worker/protocol.ts'
import { responder } from '../../src/worker/timing.ts'

const UNITS = 1_000_000
const pace = { cores: 1, turns: 4 }

/** Runs a heat of made-up programs. `turn(count)` says how a program's next turn goes; a pass of 1 ms is 1 ns a unit. */
async function heatOf(programs, timing = 'steady') {
  const [log, closed] = [[], []]
  const jobs = Object.keys(programs).map((program) => ({ program, timing, units: UNITS }))
  const open = ({ program }) => {
    const { turn = () => ({}), checksum = () => 1 } = programs[program]
    let count = 0
    async function ask(request) {
      if (request === CHECKSUM) return checksum()
      log.push(request === ONE_PASS ? program.toUpperCase() : program)
      const { medianMs = 1, meanMs = medianMs, compiling = false } = turn(count++)
      return { passes: 10, totalMs: 10 * meanMs, medianMs, compiling }
    }
    return { loaded: Promise.resolve(7), ask, close: async () => void closed.push(program) }
  }
  const replies = await runHeat(jobs, open, pace)
  return { figures: replies.map(({ value, error }) => error ?? value.nanoseconds), log: log.join(''), closed }
}

test('programs take turns, and each gives its mean pass, collections included', async () => {
  const collecting = { turn: (count) => ({ meanMs: count % 4 === 0 ? 9 : 1 }) }
  const { figures, log } = await heatOf({ a: {}, b: collecting })
  expect(figures).toEqual([1, 3])
  expect(log).toMatch(/^AB(ab){6,}$/)
})

test('no turn counts while a program gets faster, or while its compiler is at work', async () => {
  const { figures } = await heatOf({
    a: { turn: (count) => ({ medianMs: Math.max(1, 32 / 2 ** count) }) },
    b: { turn: (count) => (count < 20 ? { medianMs: 2, compiling: true } : {}) },
  })
  expect(figures).toEqual([1, 1])
})

test('a warm-up that ended too soon is made up for, by all', async () => {
  const { figures, log } = await heatOf({ a: { turn: (count) => ({ medianMs: count < 5 ? 4 : 1 }) }, b: {} })
  expect(figures).toEqual([1, 1])
  expect(log).toMatch(/^AB(ab){8}$/)
})

test('what happens once is timed once, and an import not run at all', async () => {
  expect(await heatOf({ a: {}, b: {} }, 'once')).toMatchObject({ log: 'AB', figures: [1, 1] })
  expect(await heatOf({ a: {} }, 'import')).toMatchObject({ log: '', figures: [7] })
})

test('a crash or a result that drifts fails one program, and all are closed', async () => {
  let sum = 0
  const crashing = { turn: (count) => (count < 4 ? {} : expect.unreachable('oops')) }
  expect(await heatOf({ a: crashing, b: { checksum: () => ++sum }, c: {} })).toMatchObject({
    figures: [expect.stringContaining('oops'), 'the checksum changed from 1 to 2 between passes', 1],
    closed: ['a', 'b', 'c'],
  })
})

test('a first pass is the very first, and follows the other operations', () => {
  const calls = []
  const trial = { pass: () => calls.push('pass'), others: [() => calls.push('other')] }
  const answer = responder(trial, { timing: 'once', units: 1 })
  expect(answer(ONE_PASS)).toMatchObject({ passes: 1 })
  expect(calls.join()).toMatch(/^(other,)+pass$/)
  expect(answer(CHECKSUM)).toBe(calls.length)
})
