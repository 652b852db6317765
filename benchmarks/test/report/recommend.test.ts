import { describe, expect, test } from 'vitest'
import { recommend } from '../../src/report/index.ts'
import { cell, madeUp, times, userData } from './made-up.ts'

const said = (results) => recommend(results).replace(/\s+/g, ' ')

describe('on the standard workloads', () => {
  test('the winner, its margins and its install line follow the times', () => {
    const text = said(madeUp([cell('call', times([30, 20, 10, 40], 25))]))
    expect(text).toContain('install @polykind/type-erasure.')
    expect(text).toContain('It is 2.50× as fast as a switch and is 2.00× as fast as vtable-classes.')
    expect(text).toContain('npm pack -w @polykind/type-erasure npm install ./polykind-type-erasure-1.2.3.tgz')
    expect(said(madeUp([cell('call', times([30, 20, 10, 5], 25))]))).toContain('install @polykind/visitor.')
  })

  test('a difference inside the noise, or overlapping intervals, is a tie', () => {
    const text = said(madeUp([cell('call', times([10, 10.3, [9, 14, 15], 40], 10.1))]))
    expect(text).toContain('install any of these: union-dispatch, vtable-classes, type-erasure.')
    expect(text).toContain('These tie. The first ties with a switch and is 4.00× as fast as visitor.')
  })

  test('a loss to the switch is said as plainly as a win', () => {
    expect(said(madeUp([cell('call', times([30, 40, 50, 60], 10))]))).toContain(
      'loses to a switch, taking 3.00× as long, but is 1.33× as fast as vtable-classes.',
    )
  })

  test('data that is looked at once is charged for converting', () => {
    const text = said(madeUp([cell('call', times([20, 10, 30, 30], 20)), cell('from', times([5, 90, 20, 90]))]))
    expect(text).toContain('one value at a time: vtable-classes')
    expect(text).toContain(
      'look at it once: union-dispatch It ties with a switch and is 2.50× as fast as type-erasure.',
    )
  })

  test('a noisy run says why so much ties', () => {
    const text = said(madeUp([cell('call', { 'switch/again': 15, ...times([10, 12, 14, 30], 10) })]))
    expect(text).toContain('any of these: union-dispatch, vtable-classes, type-erasure.')
    expect(text).toContain('differed from itself by 50%')
  })

  test('a package that failed is named and not ranked, however fast', () => {
    const results = madeUp([cell('call', times([1, 2, 30, 40], 25)), cell('churn', times([1, 1, 1, 1], 1))])
    results.conformance[0].passed = false
    results.cells[1].measurements[1].failure = 'wrong checksum'
    const text = said(results)
    expect(text).toContain('FAILED: union-dispatch is not ranked: failed conformance')
    expect(text).toMatch(/FAILED: vtable-classes is not ranked: .*wrong checksum/)
    expect(text).toContain('install @polykind/type-erasure.')
  })

  test('nothing is recommended when all failed, or nothing was measured', () => {
    const results = madeUp([cell('call', times([1, 2, 3, 4], 5))])
    for (const entry of results.conformance) entry.passed = false
    for (const text of [said(results), said(madeUp([]))]) {
      expect(text).toContain('No package can be recommended')
      expect(text).not.toContain('npm')
    }
  })
})

describe("on the user's data", () => {
  const cells = (hand) => [
    cell('user-call', times([30, 40, 25, 50], hand)),
    cell('user-pass', times([20, 30, 10, 40], hand)),
    cell('user-grouped', times([8, 8, 4, 8], hand)),
    cell('user-from', times([5, 50, 20, 50])),
    cell('user-build', times([40, 90, 65, 90])),
    cell('user-first-grouping', times([60, 110, 84, 110])),
  ]

  test('each use has its own break-even', () => {
    const text = said(madeUp(cells(20), { userData: userData() }))
    expect(text).toContain('For this data, install @polykind/type-erasure.')
    // 65 / (20 - 10) rounds up to 7. The first grouped pass is part of the 84, so (84 - 4) / (20 - 4) is 5.
    expect(text).toMatch(/own loop: .*never pays off.*your order: .*after 7 passes.*any order: .*after 5 passes/)
    expect(text).toContain('The handlers are stand-ins')
    expect(text).not.toContain('sample')
  })

  test('when the switch wins throughout, the headline says so', () => {
    expect(said(madeUp(cells(2), { userData: userData() }))).toMatch(/^No package is faster than a hand-written switch/)
  })

  test('on a tie the install line is for the cheapest conversion', () => {
    const tie = [cell('user-pass', times([10.2, 10, 10, 10], 20)), cell('user-from', times([5, 50, 20, 50]))]
    expect(said(madeUp(tie, { userData: userData() }))).toMatch(
      /install any of these: .*npm pack -w @polykind\/union-dispatch/,
    )
  })

  test("sampling is disclosed, and the user's own handlers are not called stand-ins", () => {
    const text = said(madeUp(cells(undefined), { userData: userData({ source: 'workload', sampled: 100 }) }))
    expect(text).toContain('100 of the 1,000 tagged objects')
    expect(text).toContain('cannot tell when converting pays off')
    expect(text).not.toContain('stand-ins')
  })
})

test('control characters never reach the terminal', () => {
  const results = madeUp([cell('call', times([1, 2, 3, 4], 5))], { only: ['\u001b[2J'] })
  results.cells[0].measurements[0].failure = 'unknown tag \u001b]0;x\u0007'
  expect(recommend(results)).toContain('\\u001b]0;x\\u0007')
  expect(recommend(results).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u)
})
