import { identifiers, type Call, type Ref } from '../generate.ts'
import { branchesOf } from '../operation/branching.ts'
import type { Target } from '../operation/target.ts'
import { holdsBareData } from './callee.ts'
import { sum, type Fold } from './folds.ts'
import type { Run } from './run.ts'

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

/** Statements that leave the target's result for `args` in `result`. */
function writeCall(ref: Ref, target: Target, args: readonly string[]): string {
  const call = `result=${target.source(ref, args)}`
  // V8 inlines neither a large switch nor the handlers in it, unless the switch stands in the loop itself.
  const branches = branchesOf.get(target.call)
  return branches ? `met:{${branches(ref, (found) => `result=${found};break met`)}${call}}` : call
}

/** The loop over a group, from `i` to `end`, around a statement that meets `a0`. */
function unrolledLoop(meet: string): string {
  const steps = Array(UNROLLED).fill(`{const a0=items[i];${meet}i++}`)
  return `while(i<end&&store.moves===moves){${steps.join('if(i>=end||store.moves!==moves)break;')}}`
}

/**
 * The same over mixed kinds. The processor guesses most of their branches wrongly, and recovers sooner when the next
 * member is already read. After an edit it is read again.
 */
const readingAhead = (meet: string): string => `while(i<end&&store.moves===moves){
  const {edits}=store;let next=items[i];
  do{const a0=next;if(i+1<end)next=items[i+1];${meet}}while(++i<end&&store.edits===edits)}`

/** Source for a loop that goes on from `run.stop`, for one stretch or until members move. */
export function writeLoop<Total>(ref: Ref, fold: Fold<Total>, target: Target, run: Run, furtherCount: number): string {
  const args = identifiers('a', furtherCount + 1)
  // The handler may replace or delete the member, so its value is read first.
  const value = fold.keepsValues && holdsBareData(run) ? 'values[slots[i]]' : 'a0'
  const meet = `if(a0!==undefined){const value=${value};let result;${writeCall(ref, target, args)};${fold.source}}`
  // Telling the optimiser that a sum starts as a number keeps it in a register.
  return `function(run,start,combine,${args.slice(1)}){
    const {items,length,store,moves,slots,layout:{values}}=run;let total=${fold === sum ? '+' : ''}start,i=run.stop;
    const end=Math.min(length,i+${STRETCH});
    ${run.kind ? unrolledLoop(meet) : readingAhead(meet)}
    run.stop=i;return total}`
}

// The portable loops write `stop` before they start. V8 optimises a long loop while it runs, and would give that code
// up each time it met an unseen store after it.

/** The portable twin of the generated loop for `sum` with no further arguments, which `portableLoop` runs slower. */
export function portableSum(run: Run, start: number, call: Call): number {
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
export function portableLoop<Total>(
  run: Run,
  fold: Fold<Total>,
  total: Total,
  call: Call,
  further: readonly unknown[],
  combine?: Call,
): Total {
  const { items, length, store, moves } = run
  const { keepsValues } = fold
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
