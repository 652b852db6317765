import type { Strategy } from '@polykind/contract'
import { unclaimed } from './additions/index.ts'
import { plan } from './plan.ts'
import type { ConformanceOptions, ConformanceResult } from './result.ts'
import { nameOf } from './subject.ts'

/**
 * Runs the whole suite on a strategy, synchronously and with no test runner. A broken rule is reported in the result.
 *
 * @param strategy - The strategy's module, as from `import * as strategy`.
 * @throws TypeError when `strategy` is no object, or `options.paths` is empty or names an unknown path.
 */
export function conform(strategy: Strategy, options?: ConformanceOptions): ConformanceResult {
  const checks = plan(strategy, options).map((check) => check.run())
  const passed = checks.every((check) => check.passed)
  return { strategy: nameOf(strategy), passed, checks, unclaimed: unclaimed(strategy) }
}
