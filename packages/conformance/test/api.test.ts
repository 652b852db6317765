import { describe, expect, it } from 'vitest'
import { conform, describeConformance } from '../src/index.ts'
import { strategies } from './strategies.ts'

const strategy = strategies['union-dispatch']
const misnumbered = { ...strategy, strategy: { name: 'mine', contractVersion: 2 } }

describe('conform', () => {
  it('reports each rule of every section once on each path, as plain data', () => {
    // Most checks fail at once on this, which is quicker than passing.
    const result = conform({ ...strategy, family: undefined })
    expect(result).toMatchObject({ strategy: 'union-dispatch', passed: false })
    expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result)
    for (const path of ['specialised', 'portable']) {
      const checks = result.checks.filter((check) => check.path === path)
      expect(new Set(checks.map(({ rule }) => rule)).size).toBe(checks.length)
      expect([...new Set(checks.map(({ section }) => section[0]))]).toEqual(expect.arrayContaining([...'12345ABCDEFG']))
    }
  })

  it.each([
    ['specialised', true],
    ['portable', false],
  ])('on the %s path alone, gives every family specialize: %s', (path, specialize) => {
    const given = new Set()
    const family = (name, kinds, options) => {
      given.add(options.specialize)
      throw new Error('far enough')
    }
    const { checks } = conform({ ...strategy, family }, { paths: [path] })
    expect([[...given], [...new Set(checks.map((check) => check.path))]]).toEqual([[specialize], [path]])
  })

  it('gives the expected and the actual result of a broken rule', () => {
    const result = conform(misnumbered, { paths: ['portable'] })
    expect(result).toMatchObject({ strategy: 'mine', passed: false })
    expect(result.checks.filter(({ passed }) => !passed)).toEqual([
      {
        section: '1. Families',
        rule: 'strategy gives a name and contract version 1',
        path: 'portable',
        passed: false,
        expected: 'strategy.contractVersion: 1',
        actual: '2',
        diff: 'strategy.contractVersion\n- 1\n+ 2',
      },
    ])
  })

  it('fails an empty module on every rule, without throwing', () => {
    const result = conform({})
    expect(result).toMatchObject({ strategy: 'unnamed', passed: false })
    expect(result.checks.filter(({ passed }) => passed)).toEqual([])
  })

  it.each([[[]], [['specialized']], ['portable']])('refuses the paths %j', (paths) => {
    expect(() => conform(strategy, { paths })).toThrow(/paths must list 'specialised', 'portable' or both/)
  })

  it.each([undefined, null, 'union-dispatch'])('refuses the strategy %j', (bad) => {
    expect(() => conform(bad)).toThrow(/needs a strategy's module/)
  })
})

describe('describeConformance', () => {
  it('declares a test for each rule, which throws if the rule is broken', () => {
    const [titles, tests] = [[], new Map()]
    const runner = {
      describe: (title, body) => (titles.push(title), body()),
      it: (rule, body) => tests.set(rule, body),
    }
    describeConformance(misnumbered, runner, { paths: ['portable'] })
    expect(titles).toHaveLength(5)
    expect(titles[0]).toBe('mine, portable: 1. Families')
    expect(tests.get('a trait cannot be made')).not.toThrow()
    expect(tests.get('strategy gives a name and contract version 1')).toThrow(
      '(- expected, + actual)\nstrategy.contractVersion\n- 1\n+ 2',
    )
  })
})
