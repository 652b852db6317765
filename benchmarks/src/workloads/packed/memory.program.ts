import type { Define } from '../../contenders/subject.ts'
import { memory } from '../footprint/memory.program.ts'
import type { Setting } from '../workload.ts'

/** A packed collection keeps nothing of the values that it was given, so what it adds is all that there is. */
export const bytesPerMember = (setting: Setting, define: Define): number =>
  memory({ setting, churns: false }, define).collectionBytes

export const growthUnderChurn = (setting: Setting, define: Define): number =>
  memory({ setting, churns: true }, define).churnGrowth!
