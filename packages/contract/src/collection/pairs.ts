import { identifiers, type Call, type Ref } from '../generate.ts'
import type { Target } from '../operation/target.ts'
import { Callee, holdsBareData } from './callee.ts'
import type { Run } from './run.ts'
import { end, type Scope } from './scope.ts'

/** Beyond this many pairs of groups, generating a loop for each costs more than it saves. */
const MAX_GENERATED_BLOCKS = 4096

/** Where the pairs with a truthy result go, or `undefined` if results are dropped. */
export type Found = [unknown, unknown][] | undefined

// Pairs are met a block at a time: each member of `rows` with each of `columns`. When the two are one run, the block is
// a triangle, each member with those after it.

function writeLoop(ref: Ref, target: Target, rows: Run, columns: Run, found: Found, furtherCount: number): string {
  const further = identifiers('x', furtherCount)
  const call = target.source(ref, ['a', 'b', ...further])
  const first = found && holdsBareData(rows) ? 'all[rows.slots[i]]' : 'a'
  const second = holdsBareData(columns) ? 'all[slots[j]]' : 'b'
  const body = found ? `const second=${second};if(${call})found.push([first,second])` : call
  const unedited = rows.store === columns.store ? 's.edits===se' : 's.edits===se&&t.edits===te'
  // The middle loop goes round again only after an edit, so that the inner one has little to check.
  return `function(rows,columns,found,${further}){
    const {items:as,length:m,store:s,moves:sm}=rows,{items:bs,length:n,store:t,moves:tm}=columns;
    const all=rows.layout.values,slots=columns.slots;rows.stop=m;
    for(let i=0;i<m;i++)for(let j=rows===columns?i+1:0;j<n;){
      if(s.moves!==sm||t.moves!==tm){rows.stop=i;rows.otherStop=j;return}
      const a=as[i];if(a===undefined)break;
      const first=${first},se=s.edits,te=t.edits;
      do{const b=bs[j];if(b!==undefined){${body}}}while(++j<n&&${unedited})}}`
}

/** The portable twin of the generated loop. */
function portableLoop(rows: Run, columns: Run, found: Found, call: Call, further: readonly unknown[]): void {
  rows.stop = rows.length
  for (let i = 0; i < rows.length; i++) {
    for (let j = rows === columns ? i + 1 : 0; j < columns.length; j++) {
      if (rows.store.moves !== rows.moves || columns.store.moves !== columns.moves) {
        rows.stop = i
        rows.otherStop = j
        return
      }
      const a = rows.items![i]
      const b = columns.items![j]
      if (a === undefined) break
      if (b === undefined) continue
      const first = found && rows.read(i)
      const second = found && columns.read(j)
      if (further.length === 0 ? call(a, b) : call(a, b, ...further)) found?.push([first, second])
    }
  }
}

function meetBlock(callee: Callee, rows: Run, columns: Run, found: Found, mayGenerate: boolean): void {
  const { call, further } = callee
  const firstColumn = (i: number) => (rows === columns ? i + 1 : 0)
  rows.stop = 0
  rows.otherStop = firstColumn(0)
  const runs = [rows, columns]
  const target = callee.targetFor(runs)
  if (target) {
    const write = (ref: Ref) => writeLoop(ref, target, rows, columns, found, further.length)
    const sort = found ? 5 : rows.store === columns.store ? 6 : 7
    const loop = mayGenerate ? callee.loop(sort, runs, write) : undefined
    if (loop) loop(rows, columns, found, ...further)
    else portableLoop(rows, columns, found, target.call, further)
  }
  // Whatever a tight loop could not start, or had to leave because members moved.
  for (let i = rows.stop, j = rows.otherStop; i < rows.length; j = firstColumn(++i)) {
    for (; j < columns.length; j++) {
      const a = rows.read(i)
      const b = columns.read(j)
      if (a !== undefined && b !== undefined && call(a, b, ...further)) found?.push([a, b])
    }
  }
}

/** Applies `op` to each unordered pair of a view's members, the earlier one first. */
export function passPairs(scope: Scope, op: unknown, further: readonly unknown[], found: Found): void {
  const callee = new Callee(op, 2, further)
  const runs = scope.begin()
  const mayGenerate = runs.length ** 2 <= MAX_GENERATED_BLOCKS
  try {
    for (const [at, rows] of runs.entries()) {
      for (const columns of runs.slice(at)) meetBlock(callee, rows, columns, found, mayGenerate)
    }
  } finally {
    end(runs)
  }
}

/** Applies `op` to each member of one view with each member of another. */
export function passAcross(scope: Scope, other: Scope, op: unknown, further: readonly unknown[]): void {
  const callee = new Callee(op, 2, further)
  const [allRows, allColumns] = [scope.begin(), other.begin()]
  const mayGenerate = allRows.length * allColumns.length <= MAX_GENERATED_BLOCKS
  try {
    for (const rows of allRows) {
      for (const columns of allColumns) meetBlock(callee, rows, columns, undefined, mayGenerate)
    }
  } finally {
    end(allRows)
    end(allColumns)
  }
}
