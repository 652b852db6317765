// Each strategy in the gallery has one plausible fault, and names a rule that rejects it.
import { expect, it } from 'vitest'
import { plan } from '../src/plan.ts'
import { callFaults } from './gallery/call-faults.ts'
import { contractFaults } from './gallery/contract-faults.ts'
import { fifth } from './gallery/fifth.ts'
import { withBuilder, withCollection, withFamily, withOperation } from './gallery/sabotage.ts'
import { valueFaults } from './gallery/value-faults.ts'

function check(strategy, { rule, path = 'portable' }) {
  const planned = plan(strategy, { paths: [path] }).find((each) => each.rule === rule)
  expect(planned, `the rule "${rule}"`).toBeDefined()
  return planned.run()
}

it.each([...callFaults, ...valueFaults, ...contractFaults])('rejects a strategy that $fault', (entry) => {
  expect(check(entry.strategy, entry)).toMatchObject({
    passed: false,
    expected: expect.stringContaining(entry.expected ?? ''),
    actual: expect.stringContaining(entry.actual ?? ''),
  })
})

// Without this, the rejections above might be the work of the scaffolding and not of the fault.
it.each([
  ['the fifth strategy', fifth(), [...callFaults, ...valueFaults]],
  ...[withFamily, withBuilder, withOperation, withCollection].map((wrap) => [
    wrap.name,
    wrap((real) => real),
    contractFaults,
  ]),
])('%s with no fault keeps those rules', (_, strategy, faults) => {
  const rules = new Map(faults.map((entry) => [entry.rule, entry]))
  expect([...rules.values()].map((entry) => check(strategy, entry)).filter(({ passed }) => !passed)).toEqual([])
})

it('a strategy that never calls markOrigin can claim reloading', () => {
  const checks = plan(fifth({ additions: ['reloading'] }), { paths: ['portable'] })
  const results = checks.filter(({ section }) => section.startsWith('F.')).map((each) => each.run())
  expect(results).not.toEqual([])
  expect(results.filter(({ passed }) => !passed)).toEqual([])
})
