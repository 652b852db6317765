// The tight loops that hand out references. Each stops as soon as a member leaves or moves.
import type { Call } from '../call.ts'
import type { Fold } from '../collection/folds.ts'
import { textualCopies } from '../collection/loops/copies.ts'
import type { Pass } from '../collection/pass.ts'
import type { Representation } from '../family/core.ts'
import type { Visit } from './shelf.ts'

/** Makes a value of a reference, where values wrap their data and the function to call takes values. */
export type Share = ((...args: Parameters<NonNullable<Representation['share']>>) => unknown) | undefined

/** Meets the rows from `pass.at` up to `end`, and leaves `pass.at` at the first that it has not met. */
export const rowLoops = /* @__PURE__ */ textualCopies(
  128,
  (count: number, isNumeric: boolean, step: Fold['step'], stops: boolean) =>
    (pass: Pass, total: unknown, visit: Visit, end: number, call: Call, share: Share) => {
      const { shelf } = visit
      const { Reference, entries, version, kind } = shelf
      const { ids } = shelf.rows
      const { further } = pass
      const first = count > 0 && further[0]
      const second = count > 1 && further[1]
      let row = pass.at
      if (isNumeric) total = +(total as number)
      // V8 looks the columns up anew after each turn and each `new`, which is most of a sum's work. So it takes three rows.
      if (isNumeric && count === 0 && share === undefined) {
        let sum = +(total as number)
        while (row + 3 <= end && shelf.version === version) {
          const firstId = ids[row]!
          const secondId = ids[row + 1]!
          const thirdId = ids[row + 2]!
          const one = new Reference(shelf, entries, version, row, firstId)
          const two = new Reference(shelf, entries, version, row + 1, secondId)
          const three = new Reference(shelf, entries, version, row + 2, thirdId)
          visit.row = row++
          sum += +(call(one) as number)
          if (shelf.version !== version) break
          visit.row = row++
          sum += +(call(two) as number)
          if (shelf.version !== version) break
          visit.row = row++
          sum += +(call(three) as number)
        }
        total = sum
      }
      for (; row < end && shelf.version === version && !(stops && total); row++) {
        visit.row = row
        const data = new Reference(shelf, entries, version, row, ids[row]!)
        const member = share === undefined ? data : share(data as never, kind)
        let result
        if (count === 0) result = call(member)
        else if (count === 1) result = call(member, first)
        else if (count === 2) result = call(member, first, second)
        else if (count === 3) result = call(member, first, second, further[2])
        else result = call(member, ...further)
        total = step(total, visit, result, pass)
      }
      pass.at = row
      return total
    },
)

/**
 * Meets the member that `left` visits with the rows of `right` from `pass.at` up to `end`. In `findPairs`, it stops
 * after a pair that is to be kept, and says so.
 */
export const rowPairLoops = /* @__PURE__ */ textualCopies(
  48,
  (count: number, finds: boolean) =>
    (pass: Pass, left: Visit, right: Visit, end: number, call: Call, shareLeft: Share, shareRight: Share) => {
      const { shelf, row } = left
      const { shelf: other } = right
      const id = shelf.rows.ids[row]!
      const { ids } = other.rows
      const { entries, version } = shelf
      const { entries: otherEntries, version: otherVersion } = other
      const { further } = pass
      const first = count > 0 && further[0]
      let { at } = pass
      let result
      for (; at < end && shelf.version === version && other.version === otherVersion && !(finds && result); at++) {
        right.row = at
        const leftData = new shelf.Reference(shelf, entries, version, row, id)
        const rightData = new other.Reference(other, otherEntries, otherVersion, at, ids[at]!)
        const one = shareLeft === undefined ? leftData : shareLeft(leftData as never, shelf.kind)
        const two = shareRight === undefined ? rightData : shareRight(rightData as never, other.kind)
        if (count === 0) result = call(one, two)
        else if (count === 1) result = call(one, two, first)
        else if (count === 2) result = call(one, two, first, further[1])
        else result = call(one, two, ...further)
      }
      pass.at = at
      return finds && !!result
    },
)
