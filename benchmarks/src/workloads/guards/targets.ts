import type { Judge, Target } from '../../results/judge.ts'

export function guardTargets(_judge: Judge): Target[] {
  return []
}
