import type { Suite } from '../workload.ts'

/** Guards and patterns. */
export const guards: Suite = { workloads: [], cells: {} }
