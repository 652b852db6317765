import { identifiers, type Call, type Ref } from '../generate.ts'
import type { Target } from '../operation/target.ts'
import { Callee, holdsBareData } from './callee.ts'
import type { Run } from './run.ts'
import { end, type Scope } from './scope.ts'

/** What a pass does with each result, written twice: as a function, and as source over `total` and `combine`. */
export interface Fold<Total> {
  readonly sort: number
  step(total: Total, result: unknown, value: unknown, combine: Call | undefined): Total
  source(result: string, value: string): string
}

export const forEach: Fold<undefined> = { sort: 0, step: () => undefined, source: (result) => result }

export const sum: Fold<number> = {
  sort: 1,
  step: (total, result) => total + +(result as number),
  source: (result) => `total+=+${result}`,
}

export const map: Fold<unknown[]> = {
  sort: 2,
  step(total, result) {
    total.push(result)
    return total
  },
  source: (result) => `total.push(${result})`,
}

export const filter: Fold<unknown[]> = {
  sort: 3,
  step(total, result, value) {
    if (result) total.push(value)
    return total
  },
  source: (result, value) => `const value=${value};if(${result})total.push(value)`,
}

export const reduce: Fold<unknown> = {
  sort: 4,
  step: (total, result, _value, combine) => combine!(total, result),
  source: (result) => `total=combine(total,${result})`,
}

/**
 * How many members a grouped loop meets in one round. It waits on memory, and the fewer instructions each member takes,
 * the more members the processor fetches at once.
 */
const UNROLLED = 4

/**
 * A generated loop returns after this many members, and is called again. V8 would otherwise optimise it while it runs,
 * which gives slower code than optimising it between calls, and may keep that code for good.
 */
const STRETCH = 2048

function writeLoop<Total>(ref: Ref, fold: Fold<Total>, target: Target, run: Run, furtherCount: number): string {
  const further = identifiers('x', furtherCount)
  const body = fold.source(target.source(ref, ['item', ...further]), holdsBareData(run) ? 'values[slots[i]]' : 'item')
  const steps = Array(run.kind ? UNROLLED : 1).fill(`{const item=items[i];if(item!==undefined){${body}}i++}`)
  // Telling the optimiser that a sum starts as a number keeps it in a register.
  return `function(run,start,combine,${further}){
    const {items,length,store,moves,slots,layout:{values}}=run;let total=${fold === sum ? '+' : ''}start,i=run.stop;
    const end=Math.min(length,i+${STRETCH});
    while(i<end&&store.moves===moves){${steps.join('if(i>=end||store.moves!==moves)break;')}}
    run.stop=i;return total}`
}

/** The portable twin of the generated loop for `sum` with no further arguments. */
function portableSum(run: Run, start: number, call: Call): number {
  const { items, length, store, moves } = run
  let total = +start
  run.stop = length
  for (let i = 0; i < length; i++) {
    if (store.moves !== moves) {
      run.stop = i
      break
    }
    const item = items![i]
    if (item !== undefined) total += +(call(item) as number)
  }
  return total
}

/** The portable twin of the other generated loops. */
function portableLoop<Total>(
  run: Run,
  fold: Fold<Total>,
  total: Total,
  call: Call,
  further: readonly unknown[],
  combine?: Call,
): Total {
  const { items, length, store, moves } = run
  const keepsValues = (fold as Fold<unknown>) === filter
  run.stop = length
  for (let i = 0; i < length; i++) {
    if (store.moves !== moves) {
      run.stop = i
      break
    }
    const item = items![i]
    if (item === undefined) continue
    const value = keepsValues ? run.read(i) : undefined
    total = fold.step(total, further.length === 0 ? call(item) : call(item, ...further), value, combine)
  }
  return total
}

function meetRun<Total>(callee: Callee, run: Run, fold: Fold<Total>, start: Total, combine: Call | undefined): Total {
  const { call, further } = callee
  const runs = [run]
  const target = callee.targetFor(runs)
  let total = start
  if (target) {
    const loop = callee.loop(fold.sort, runs, (ref) => writeLoop(ref, fold, target, run, further.length))
    if (loop) {
      while (run.stop < run.length && run.store.moves === run.moves) total = loop(run, total, combine, ...further) as Total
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
