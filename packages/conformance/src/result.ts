import type { Addition, LaterAddition } from '@polykind/contract'

/** How a strategy runs: with generated code (a family's `specialize: true`), or without it. */
export type Path = 'specialised' | 'portable'

/** What to run. */
export interface ConformanceOptions {
  /**
   * Both by default. `['portable']` is enough for a strategy that never generates code, and takes half the time. Pass it
   * too under a Content Security Policy, where trying to generate files a report.
   */
  readonly paths?: readonly Path[]
}

/** The outcome of one rule on one path. */
export interface CheckResult {
  /** The part of the contract that states the rule, such as `'2. Operations'`. */
  section: string
  /** The rule, as a sentence. No two rules read the same. */
  rule: string
  /** The path it ran on. */
  path: Path
  /** Whether the strategy kept the rule. */
  passed: boolean
  /** What the contract asks for. Present when the check failed. */
  expected?: string
  /** What the strategy did instead. Present when the check failed. */
  actual?: string
  /** Only where the two differ, in lines ready to print: `-` is expected and `+` is actual. Present when the check failed. */
  diff?: string
}

/** The outcome of the whole suite, as plain data that survives `JSON.stringify`. */
export interface ConformanceResult {
  /** The name that the strategy gives itself. */
  strategy: string
  /** Whether every check passed. */
  passed: boolean
  /** Every check that ran, passed or not. */
  checks: CheckResult[]
  /** The optional parts of the contract that the strategy does not claim, whose checks did not run. */
  unclaimed: (Addition | LaterAddition)[]
}
