import type { Strategy } from '@polykind/contract'
import { plan, type PlannedCheck } from './plan.ts'
import type { ConformanceOptions } from './result.ts'
import { nameOf } from './subject.ts'

/** The two functions that the suite needs of a test runner. Those of vitest and `node:test` both fit. */
export interface TestRunner {
  /** Declares a group of tests. */
  describe(name: string, body: () => void): unknown
  /** Declares a test, which fails by throwing. */
  it(name: string, body: () => void): unknown
}

/**
 * Declares one test for each rule and path in your own test runner.
 *
 * @param strategy - The strategy's module, as from `import * as strategy`.
 * @throws TypeError when `strategy` is no object, or `options.paths` is empty or names an unknown path.
 */
export function describeConformance(strategy: Strategy, runner: TestRunner, options?: ConformanceOptions): void {
  const groups = new Map<string, PlannedCheck[]>()
  for (const check of plan(strategy, options)) {
    const title = `${nameOf(strategy)}, ${check.path}: ${check.section}`
    groups.set(title, [...(groups.get(title) ?? []), check])
  }
  for (const [title, checks] of groups) {
    runner.describe(title, () => {
      for (const check of checks) {
        runner.it(check.rule, () => {
          const { passed, diff } = check.run()
          if (!passed) throw new Error(`${check.rule} (- expected, + actual)\n${diff}`)
        })
      }
    })
  }
}
