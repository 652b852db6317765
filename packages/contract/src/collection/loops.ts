import type { Call } from '../call.ts'
import { copies } from '../copies.ts'
import type { Fold } from './folds.ts'
import type { Pass } from './pass.ts'

/**
 * What a tight loop reads. This is all that it knows of edits: `undefined` is a deleted member, which it skips, and at
 * `null` it stops, since that member must be looked up. A store fills the arrays that it gives up with `null`.
 */
export type Items = unknown[]

/** Members that a tight loop can read. */
export interface Sweepable {
  readonly items: Items
  /** The value or the id of the member at a place, whose item is at hand. */
  note(what: 'value' | 'id', at: number, item: unknown): unknown
}

/** Meets members from `at` up to `end`, and leaves `pass.at` where it stopped. */
export const memberLoops = /* @__PURE__ */ copies(
  384,
  (call: Call, hasFurther: boolean, isNumeric: boolean, notes: Fold['notes'], step: Fold['step'], stops: boolean) =>
    (pass: Pass, total: unknown, members: Sweepable, items: Items, end: number, further: unknown) => {
      let { at } = pass
      if (isNumeric) total = +(total as number)
      for (; at < end && !(stops && total); at++) {
        const item = items[at]
        if (item === null) break
        if (item !== undefined) {
          const noted = notes && members.note(notes, at, item)
          total = step(total, noted, hasFurther ? call(item, further) : call(item), pass)
        }
      }
      pass.at = at
      return total
    },
)

/** Meets the member at `row` with `columns` from `at` up to `end`, and returns where it stopped. */
export const pairLoops = /* @__PURE__ */ copies(
  256,
  (call: Call, hasFurther: boolean, notes: 'value' | false) =>
    (pass: Pass, rows: Sweepable, row: number, columns: Sweepable, at: number, end: number, further: unknown) => {
      const firsts = rows.items
      const seconds = columns.items
      const first = firsts[row]
      if (first === undefined) return end
      if (first === null) return at
      const one = notes ? rows.note(notes, row, first) : first
      for (; at < end && firsts[row] === first; at++) {
        const second = seconds[at]
        if (second === null) break
        if (second !== undefined) {
          const other = notes ? columns.note(notes, at, second) : second
          if (hasFurther ? call(first, second, further) : call(first, second)) pass.found?.push([one, other])
        }
      }
      return at
    },
)
