import type { Run } from '../comparison.ts'
import type { Advice } from './advice.ts'
import { generalAdvice } from './general.ts'
import { ownDataAdvice } from './own-data.ts'

/** The advice that fits what was measured: the user's own data, or the standard workloads. */
export function advise(run: Run): Advice {
  return run.results.userData ? ownDataAdvice(run) : generalAdvice(run)
}
