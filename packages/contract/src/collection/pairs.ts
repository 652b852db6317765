import type { Pass } from './pass.ts'
import type { Segment } from './store.ts'

/** Meets one pair the slow way, which is right whatever has been edited. Says whether the row's member is there. */
function meet(pass: Pass, rows: Segment, row: number, columns: Segment, column: number): boolean {
  const { call } = pass
  const first = rows.borrow(row)
  if (first === undefined) return false
  const second = columns.borrow(column)
  try {
    if (second !== undefined && call(first, second, ...pass.further)) pass.found?.push([first, second])
  } finally {
    if (second !== undefined) columns.settle(column, second)
    rows.settle(row, first)
  }
  return true
}

/** Meets each member of `rows` with each of `columns`; in a triangle, with only those after it. */
function meetBlock(pass: Pass, rows: Segment, columns: Segment, isTriangle: boolean): void {
  const sweep = rows.pairSweep(pass, columns)
  for (let row = 0; row < rows.length; row++) {
    for (let at = (pass.at = isTriangle ? row + 1 : 0); at < columns.length; at = pass.at) {
      sweep?.(row)
      if (pass.at === at && !meet(pass, rows, row, columns, pass.at++)) break
    }
  }
}

/** Applies a pass's operation to each unordered pair of members, the earlier one first. */
export function meetPairs(pass: Pass, segments: readonly Segment[]): void {
  for (const [at, rows] of segments.entries()) {
    for (const columns of segments.slice(at)) meetBlock(pass, rows, columns, rows === columns)
  }
}

/** Applies a pass's operation to each member of one view with each member of another. */
export function meetAcross(pass: Pass, segments: readonly Segment[], others: readonly Segment[]): void {
  for (const rows of segments) for (const columns of others) meetBlock(pass, rows, columns, false)
}
