import type { Call } from '../../call.ts'
import type { Fold } from '../folds.ts'
import type { Pass } from '../pass.ts'
import { textualCopies } from './copies.ts'

/**
 * What a tight loop reads. This is all that it knows of edits: it stops at `undefined`, where the pass must look the
 * member up, and may find it deleted. A store fills the arrays that it gives up with `undefined`.
 */
export type Items = unknown[]

/** Members that a tight loop can read. */
export interface Sweepable {
  readonly items: Items
  /** The value or the id of the member at a place, whose item is at hand. */
  note(what: 'value' | 'id', at: number, item: unknown): unknown
}

/** Meets members from `at` up to `end`, and leaves `pass.at` where it stopped. */
export const memberLoops = /* @__PURE__ */ textualCopies(
  144,
  (call: Call, hasFurther: boolean, isNumeric: boolean, notes: Fold['notes'], step: Fold['step'], stops: boolean) =>
    (pass: Pass, total: unknown, members: Sweepable, items: Items, end: number, further: unknown) => {
      let { at } = pass
      if (isNumeric) total = +(total as number)
      // Two members a round. The loop waits on memory, and the fewer branches each takes, the more are fetched at once.
      for (let item; at < end && !(stops && total) && (item = items[at]) !== undefined; at++) {
        total = step(total, notes && members.note(notes, at, item), hasFurther ? call(item, further) : call(item), pass)
        if (++at === end || (stops && total) || (item = items[at]) === undefined) break
        total = step(total, notes && members.note(notes, at, item), hasFurther ? call(item, further) : call(item), pass)
      }
      pass.at = at
      return total
    },
)

/** Meets the member at `row` with `columns` from `at` up to `end`, and returns where it stopped. */
export const pairLoops = /* @__PURE__ */ textualCopies(
  40,
  (call: Call, hasFurther: boolean, notes: 'value' | false) =>
    (pass: Pass, rows: Sweepable, row: number, columns: Sweepable, at: number, end: number, further: unknown) => {
      const firsts = rows.items
      const seconds = columns.items
      const first = firsts[row]
      if (first === undefined) return at
      const one = notes ? rows.note(notes, row, first) : first
      for (let second; at < end && firsts[row] === first && (second = seconds[at]) !== undefined; at++) {
        const other = notes ? columns.note(notes, at, second) : second
        if (hasFurther ? call(first, second, further) : call(first, second)) pass.found?.push([one, other])
      }
      return at
    },
)
