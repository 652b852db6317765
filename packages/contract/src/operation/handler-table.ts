import type { Call } from '../call.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import type { Plan } from './build.ts'

/** Handlers by kind index, with one level of arrays for each dispatched argument. */
export type HandlerTable = (HandlerTable | Call | undefined)[]

/**
 * For a call that found no handler in the table: enters the one for its arguments' kinds, and returns it. Where there
 * is none, it returns `plan.miss`. So a table holds only the combinations that calls have met.
 */
export function learn(plan: Plan, table: HandlerTable, args: readonly unknown[]): Call {
  const found = plan.families.map(({ representation }, at) => representation.kindOf(args[at]))
  if (found.includes(undefined)) return plan.miss
  const kinds = found as KindInfo[]
  const handler = plan.target(kinds)?.call
  if (!handler) return plan.miss
  let row = table
  kinds.forEach(({ index }, at) => {
    // An array with gaps would turn into a dictionary.
    while (row.length <= index) row.push(undefined)
    if (at === kinds.length - 1) row[index] = handler
    else row = (row[index] ??= []) as HandlerTable
  })
  return handler
}
