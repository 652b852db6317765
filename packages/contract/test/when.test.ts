import { describe, expect, it, vi } from 'vitest'
import { when } from '../src/when/index.ts'

// Unbuilt source has no copies, so here each pool hands out its template, and counts.
const taken = vi.hoisted(() => ({ count: 0, price: 500 }))
vi.mock('../src/copies.ts', () => ({
  copies: (_, template) => ({ shared: template, take: () => (taken.count++, template), price: () => taken.price }),
}))

function copiesTakenBy(times, call) {
  const before = taken.count
  for (let round = 0; round < times; round++) call()
  return taken.count - before
}

const sign = () => when([{ at: { kind: 'point', x: 0 } }, () => 'zero'], () => 'other')

describe('when', () => {
  it('takes no copies if it is built anew for each call', () => {
    expect(copiesTakenBy(5000, () => sign()({ at: null }))).toBe(0)
  })

  it('takes copies once, after it has paid their price', () => {
    const handler = sign()
    const call = () => handler({ at: null })
    expect(copiesTakenBy(taken.price - 1, call)).toBe(0)
    expect(copiesTakenBy(100, call)).toBeGreaterThan(0)
    expect(copiesTakenBy(5000, call)).toBe(0)
  })

  it.each([0, 1, 2, 3])('hands on exactly the arguments given, after it grew hot on %i', (count) => {
    let tested
    const handler = when(
      [(...args) => ((tested = args), args[0] === 'yes'), (...args) => ['branch', args]],
      (...args) => ['rest', args],
    )
    expect(copiesTakenBy(1000, () => handler(...Array(count).fill(0)))).toBe(1)
    for (const args of [[], ['yes'], ['no'], ['yes', undefined], ['no', 2], ['yes', 2, 3], ['no', 2, 3, 4]]) {
      expect([handler(...args), tested]).toStrictEqual([[args[0] === 'yes' ? 'branch' : 'rest', args], args])
    }
  })

  it('follows a pattern to any depth, and one that contains itself as far as the data goes', () => {
    const nest = (leaf) => Array.from({ length: 30 }).reduce((inner, _, at) => (at % 2 ? { inner } : [inner]), leaf)
    const endless = {}
    endless.inner = endless
    const handler = when([endless, () => 'endless'], [nest(1), () => 'deep'], () => 'other')
    const results = () => [nest(1), nest(2)].map((data) => handler(data))
    expect(results()).toEqual(['deep', 'other'])
    copiesTakenBy(1000, results)
    expect(results()).toEqual(['deep', 'other'])
  })
})
