import { STRATEGIES } from '../../contenders/names.ts'
import { target, type Judge, type Target } from '../../results/judge.ts'

export function guardTargets(judge: Judge): Target[] {
  const cell = judge.realCell('estree-lint')
  // `when` is written once, so on the other engines one package stands for all four.
  const ours = judge.isMain ? STRATEGIES : ['union-dispatch']
  const goal = 'when is at least 10 times as fast as ts-pattern, and takes at most twice the time of ifs in a switch'
  return [
    target(
      'guards',
      'guards and patterns',
      goal,
      ours.flatMap((name) => [
        judge.asFast('lint rules', cell, name, 'ts-pattern', 10),
        judge.within('lint rules', cell, name, 'switch', 2),
      ]),
    ),
  ]
}
