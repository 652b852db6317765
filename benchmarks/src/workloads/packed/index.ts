import type { Suite } from '../workload.ts'

/** Packed collections. */
export const packed: Suite = { workloads: [], cells: {} }
