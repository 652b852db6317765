/**
 * The suite that holds a strategy to the Polykind contract.
 *
 * @packageDocumentation
 */
export { conform } from './conform.ts'
export { describeConformance, type TestRunner } from './describe-conformance.ts'
export type { CheckResult, ConformanceOptions, ConformanceResult, Path } from './result.ts'
