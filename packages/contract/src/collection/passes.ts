import type { Call } from '../generate.ts'
import { Callee } from './callee.ts'
import { sum, type Fold } from './folds.ts'
import { portableLoop, portableSum, writeLoop } from './loops.ts'
import type { Run } from './run.ts'
import { end, type Scope } from './scope.ts'

function meetRun<Total>(callee: Callee, run: Run, fold: Fold<Total>, start: Total, combine: Call | undefined): Total {
  const { call, further } = callee
  const runs = [run]
  const target = callee.targetFor(runs)
  let total = start
  if (target) {
    const loop = callee.loop(fold.sort, runs, (ref) => writeLoop(ref, fold, target, run, further.length))
    if (loop) {
      while (run.stop < run.length && run.store.moves === run.moves)
        total = loop(run, total, combine, ...further) as Total
    } else if (fold === sum && further.length === 0) total = portableSum(run, total as number, target.call) as Total
    else total = portableLoop(run, fold, total, target.call, further, combine)
  }
  // Whatever a tight loop could not start, or had to leave because members moved.
  for (let i = run.stop; i < run.length; i++) {
    const value = run.read(i)
    if (value !== undefined)
      total = fold.step(total, further.length === 0 ? call(value) : call(value, ...further), value, combine)
  }
  return total
}

/** Applies `op` to each member of a view and folds the results. */
export function pass<Total>(
  scope: Scope,
  fold: Fold<Total>,
  start: Total,
  op: unknown,
  further: readonly unknown[],
  combine?: Call,
): Total {
  const callee = new Callee(op, 1, further)
  const runs = scope.begin()
  try {
    return runs.reduce((total, run) => meetRun(callee, run, fold, total, combine), start)
  } finally {
    end(runs)
  }
}
