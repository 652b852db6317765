// Segments have open or closed ends. Whether two ends meet depends on the kinds of both.
import assert from 'node:assert/strict'
import { family, kind, operation, trait, type Value } from '@polykind/union-dispatch'

const End = family('End', { end: trait<{ at: number }>(), open: kind().is('end'), closed: kind().is('end') })
type Segment = [low: Value<typeof End>, high: Value<typeof End>]

const open = (at: number) => End.make('open', { at })
const closed = (at: number) => End.make('closed', { at })
const flip = operation('flip', End).cases({ open: ({ at }) => closed(at), closed: ({ at }) => open(at) })

/** Whether any point lies between a low end and a high end. */
const encloses = operation('encloses', End, End).cases({
  closed: { closed: (low, high) => low.at <= high.at },
  _: { _: (low, high) => low.at < high.at },
})

const opening = operation('opening', End).cases({ open: ({ at }) => `(${at}`, closed: ({ at }) => `[${at}` })
const closing = operation('closing', End).cases({ open: ({ at }) => `${at})`, closed: ({ at }) => `${at}]` })
const show = (set: Segment[]) => set.map(([low, high]) => `${opening(low)},${closing(high)}`).join(' ')

function subtract(set: Segment[], [from, to]: Segment): Segment[] {
  return set.flatMap(([low, high]): Segment[] => {
    if (!encloses(from, high) || !encloses(low, to)) return [[low, high]]
    const pieces: Segment[] = [
      [low, flip(from)],
      [flip(to), high],
    ]
    return pieces.filter((piece) => encloses(...piece))
  })
}

/** Joins two segments, of which the second begins and ends later, unless a point lies in the gap between them. */
function merge(first: Segment, second: Segment): Segment[] {
  return encloses(flip(first[1]), flip(second[0])) ? [first, second] : [[first[0], second[1]]]
}

const set: Segment[] = [
  [closed(1), closed(7)],
  [closed(9), closed(12)],
]
assert.equal(show(subtract(set, [open(2), open(5)])), '[1,2] [5,7] [9,12]')
assert.equal(show(subtract(set, [closed(1), closed(9)])), '(9,12]')

assert.equal(show(merge([closed(1), open(4)], [closed(4), open(5)])), '[1,5)')
assert.equal(show(merge([open(1), open(4)], [open(4), open(5)])), '(1,4) (4,5)')
