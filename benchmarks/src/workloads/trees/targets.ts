import { target, type Judge, type Target } from '../../results/judge.ts'

export function treeTargets(judge: Judge): Target[] {
  if (!judge.isMain) return []
  return [
    target('walk', 'tree walk', "visitor's walk is at least as fast as estree-walker", [
      judge.asFast('walk', judge.realCell('estree-walk'), 'visitor', 'estree-walker', 1),
    ]),
  ]
}
