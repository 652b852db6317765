// A sudoku is checked by rows, by columns and by blocks. You want to write the check once, over a cursor that knows
// which of the three it walks.
import assert from 'node:assert/strict'
import { family, kind, operation, trait, type Value } from '@polykind/union-dispatch'

const Cursor = family('Cursor', {
  cursor: trait<{ unit: number; step: number }>(),
  row: kind().is('cursor'),
  column: kind().is('cursor'),
  block: kind().is('cursor'),
})
type Cursor = Value<typeof Cursor>

const cell = operation('cell', Cursor).cases({
  row: ({ unit, step }) => 9 * unit + step,
  column: ({ unit, step }) => 9 * step + unit,
  block: ({ unit, step }) => 27 * Math.floor(unit / 3) + 3 * (unit % 3) + 9 * Math.floor(step / 3) + (step % 3),
})
const advance = (cursor: Cursor) => Cursor.data(cursor).step++
const copy = (cursor: Cursor) => Cursor.from(Cursor.toPlain(cursor))

function hasNoRepeat(grid: string, cursor: Cursor) {
  const seen = new Set<string>()
  for (; Cursor.data(cursor).step < 9; advance(cursor)) seen.add(grid.charAt(cell(cursor)))
  return seen.size === 9
}

function faults(grid: string) {
  return Cursor.kinds.flatMap((name) =>
    [0, 1, 2, 3, 4, 5, 6, 7, 8]
      .filter((unit) => !hasNoRepeat(grid, Cursor.make(name, { unit, step: 0 })))
      .map((unit) => `${name} ${unit}`),
  )
}

// ---- Checks ----

const solved = [0, 3, 6, 1, 4, 7, 2, 5, 8].map((shift) => '123456789123456789'.slice(shift, shift + 9)).join('')
assert.deepEqual(faults(solved), [])
assert.deepEqual(faults(`${solved.slice(0, 14)}1${solved.slice(15)}`), ['row 1', 'column 5', 'block 1'])

// A copy moves on its own.
const original = Cursor.make('column', { unit: 2, step: 0 })
const ahead = copy(original)
advance(ahead)
assert.deepEqual([cell(original), cell(ahead)], [2, 11])
