import type { Call } from '../call.ts'
import type { FamilyCore } from '../family/core.ts'
import type { Conversion } from './promotions.ts'

/** What the steps of the builder have said about an operation. */
export interface Definition {
  readonly name: string
  readonly families: readonly FamilyCore[]
  readonly symmetric?: boolean
  readonly flip?: Call | undefined
  readonly otherwise?: Call
  readonly conversions: readonly Conversion[]
  /** The function that users hold, once there is one. A value's own cases are kept under it. */
  readonly operation?: Call
}
