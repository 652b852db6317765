import type { Pass } from './pass.ts'
import type { Segment } from './store.ts'

/** Meets one member the slow way, which is right whatever has been edited. */
function meet(pass: Pass, segment: Segment, at: number, total: unknown): unknown {
  const value = segment.borrow(at)
  if (value === undefined) return total
  const { call, further } = pass
  const { notes, step } = pass.fold!
  const noted = notes === 'id' ? segment.idAt(at) : value
  let result
  try {
    result = further.length === 0 ? call(value) : call(value, ...further)
  } finally {
    segment.settle(at, value)
  }
  return step(total, noted, result, pass)
}

/** Applies a pass's operation to each member, and folds the results into `start`. */
export function meetEach(pass: Pass, segments: readonly Segment[], start: unknown): unknown {
  const { stops } = pass.fold!
  let total = start
  for (let each = 0; each < segments.length; each++) {
    const segment = segments[each]!
    for (let at = (pass.at = segment.start); at < segment.length; at = pass.at) {
      total = segment.sweep(pass, total)
      if (pass.at === at) total = meet(pass, segment, pass.at++, total)
      if (stops && total) return total
    }
  }
  return total
}
