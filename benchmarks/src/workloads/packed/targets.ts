import type { Judge, Target } from '../../results/judge.ts'

export function packedTargets(_judge: Judge): Target[] {
  return []
}
