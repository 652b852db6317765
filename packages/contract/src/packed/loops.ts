import type { Call } from '../call.ts'
import type { Fold } from '../collection/folds.ts'
import type { Pass } from '../collection/pass.ts'
import { textualCopies } from '../collection/loops/copies.ts'
import type { Cursor } from './cursor.ts'

/**
 * Moves a cursor over the rows from `row` up to `end`, and leaves `pass.at` at the first that it has not met.
 *
 * V8 looks up a typed array's address and length anew in each turn of a loop, but only once within a turn. So a short
 * handler meets four rows in a turn.
 */
export const cursorLoops = /* @__PURE__ */ textualCopies(
  128,
  (cursor: Cursor, data: object, isNumeric: boolean, step: Fold['step'], isShort: boolean) =>
    (pass: Pass, total: unknown, row: number, end: number, call: Call, first: unknown, second: unknown) => {
      if (isNumeric) total = +(total as number)
      while (row < end && !cursor.isStopped) {
        cursor.row = row++
        total = step(total, cursor, call(data, first, second), pass)
        if (!isShort || row + 3 > end || cursor.isStopped) continue
        cursor.row = row++
        total = step(total, cursor, call(data, first, second), pass)
        if (cursor.isStopped) continue
        cursor.row = row++
        total = step(total, cursor, call(data, first, second), pass)
        if (cursor.isStopped) continue
        cursor.row = row++
        total = step(total, cursor, call(data, first, second), pass)
      }
      pass.at = row
      return total
    },
)
