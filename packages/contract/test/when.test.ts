import { describe, expect, it } from 'vitest'
import { when } from '../src/when/index.ts'

describe('when', () => {
  it('gives the same answer at every call, however long its list', () => {
    const route = when(...Array.from({ length: 16_000 }, (_, id) => [{ id }, () => id]), () => 'none')
    for (let call = 0; call < 70; call++) expect(route({ id: -1 })).toBe('none')
    expect(route({ id: 15_999 })).toBe(15_999)
  })

  it('hands on exactly the arguments given', () => {
    let tested
    const handler = when(
      [(...args) => ((tested = args), args[0] === 'yes'), (...args) => ['branch', args]],
      (...args) => ['rest', args],
    )
    for (const args of [[], ['yes'], ['no'], ['yes', undefined], ['no', 2], ['yes', 2, 3], ['no', 2, 3, 4]]) {
      expect([handler(...args), tested]).toStrictEqual([[args[0] === 'yes' ? 'branch' : 'rest', args], args])
    }
  })

  it('follows a pattern to any depth, and one that contains itself as far as the data goes', () => {
    const nest = (leaf) => Array.from({ length: 30 }).reduce((inner, _, at) => (at % 2 ? { inner } : [inner]), leaf)
    const endless = {}
    endless.inner = endless
    const handler = when([endless, () => 'endless'], [nest(1), () => 'deep'], () => 'other')
    expect([handler(nest(1)), handler(nest(2))]).toEqual(['deep', 'other'])
  })
})
