import { footprintTargets } from '../workloads/footprint/targets.ts'
import { guardTargets } from '../workloads/guards/targets.ts'
import { packedTargets } from '../workloads/packed/targets.ts'
import { syntheticTargets } from '../workloads/synthetic/targets.ts'
import { treeTargets } from '../workloads/trees/targets.ts'
import type { Results } from './format.ts'
import { Judge, type Target } from './judge.ts'

export { measuredText, type Target, type TargetCheck, type TargetStatus } from './judge.ts'

const TARGETS = [syntheticTargets, packedTargets, guardTargets, treeTargets, footprintTargets]

/** Judges the speed, memory and size targets that apply to one engine: by default the first. */
export function evaluateTargets(results: Results, engine = results.engines[0]!.id): Target[] {
  const judge = new Judge(
    results,
    results.engines.find(({ id }) => id === engine)!,
  )
  return TARGETS.flatMap((targetsFor) => targetsFor(judge))
}
