// A set of numbers is kept as intervals, which merge when they touch and split on removal. Whether two ends meet
// depends on whether each is open or closed.
import assert from 'node:assert/strict'
import { family, kind, operation, trait, type Value } from '@polykind/union-dispatch'

const End = family('End', { end: trait<{ at: number }>(), open: kind().is('end'), closed: kind().is('end') })
type End = Value<typeof End>
type Segment = [low: End, high: End]

const open = (at: number) => End.make('open', { at })
const closed = (at: number) => End.make('closed', { at })

/** The end of whatever lies on the other side. */
const flip = operation('flip', End).cases({ open: ({ at }) => closed(at), closed: ({ at }) => open(at) })

/** Whether any point lies between a low end and a high end. */
const encloses = operation('encloses', End, End).cases({
  closed: { closed: (low, high) => low.at <= high.at },
  _: { _: (low, high) => low.at < high.at },
})

const opening = operation('opening', End).cases({ open: ({ at }) => `(${at}`, closed: ({ at }) => `[${at}` })
const closing = operation('closing', End).cases({ open: ({ at }) => `${at})`, closed: ({ at }) => `${at}]` })

class IntervalSet {
  /** In order, with at least one point between each and the next. */
  #segments: Segment[] = []

  add(from: End, to: End) {
    if (!encloses(from, to)) return this
    const before: Segment[] = []
    const after: Segment[] = []
    for (const [low, high] of this.#segments) {
      if (encloses(flip(high), flip(from))) before.push([low, high])
      else if (encloses(flip(to), flip(low))) after.push([low, high])
      else {
        // They touch, so the new segment grows to cover the old.
        if (encloses(low, flip(from))) from = low
        if (encloses(flip(to), high)) to = high
      }
    }
    this.#segments = [...before, [from, to], ...after]
    return this
  }

  remove(from: End, to: End) {
    if (!encloses(from, to)) return this
    this.#segments = this.#segments.flatMap(([low, high]) => {
      const below: Segment = [low, encloses(from, high) ? flip(from) : high]
      const above: Segment = [encloses(low, to) ? flip(to) : low, high]
      return [below, above].filter((piece) => encloses(...piece))
    })
    return this
  }

  toString() {
    return this.#segments.map(([low, high]) => `${opening(low)},${closing(high)}`).join(' ')
  }
}

// ---- Checks ----

const orders = <Item>(items: Item[]): Item[][] =>
  items.length === 0 ? [[]] : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]))

// All 120 orders of insertion give one set. Nothing holds 7, so the segments beside it stay apart.
const results = orders<Segment>([
  [closed(1), open(4)],
  [closed(2), closed(3)],
  [closed(4), closed(5)],
  [open(5), open(7)],
  [open(7), closed(9)],
]).map((order) => `${order.reduce((set, segment) => set.add(...segment), new IntervalSet())}`)
assert.deepEqual(results, Array(120).fill('[1,7) (7,9]'))

const set = new IntervalSet().add(closed(1), closed(9))
assert.equal(`${set.remove(open(2), open(5))}`, '[1,2] [5,9]')
assert.equal(`${set.remove(closed(7), closed(7))}`, '[1,2] [5,7) (7,9]')
assert.equal(`${set.remove(open(6), open(6)).add(open(3), open(3))}`, '[1,2] [5,7) (7,9]')
assert.equal(`${set.remove(open(1), closed(8))}`, '[1,1] (8,9]')
assert.equal(`${set.add(open(1), closed(8))}`, '[1,9]')

// A segment that lies wholly above or below what is removed stays as it is.
const two = new IntervalSet().add(closed(1), closed(7)).add(closed(9), closed(12))
assert.equal(`${two.remove(open(2), open(5))}`, '[1,2] [5,7] [9,12]')
assert.equal(`${two.remove(closed(10), open(11))}`, '[1,2] [5,7] [9,10) [11,12]')
