// Five kinds of shape can meet, which makes 25 ordered pairs. You want to write each unordered pair once, and have a
// square count as a rectangle. What two shapes share is itself one of several kinds.
import assert from 'node:assert/strict'
import { collection, family, kind, operation, type Value } from '@polykind/union-dispatch'
import { along, common, distance, nearestIn, spanInBox, spanInDisc, spanOnSegment } from './collisions/geometry.ts'
import type { Box, Disc, Point, Segment, Span } from './collisions/geometry.ts'

const Shape = family('Shape', {
  point: kind<Point>(),
  segment: kind<Segment>(),
  circle: kind<Disc>(),
  rect: kind<Box>(),
  square: kind().is('rect'),
})
const Overlap = family('Overlap', { nothing: kind(), point: kind<Point>(), segment: kind<Segment>(), area: kind() })

const nothing = Overlap.make('nothing')
const area = Overlap.make('area')
const at = ({ x, y }: Point) => Overlap.make('point', { x, y })
const stretch = (from: Point, to: Point) => (distance(from, to) ? Overlap.make('segment', { from, to }) : at(from))
const touching = (gap: number, where: Point) => (gap > 0 ? nothing : gap < 0 ? area : at(where))

function part(segment: Segment, span: Span) {
  const [start, end] = common(span, [0, 1])
  return start > end ? nothing : stretch(along(segment, start), along(segment, end))
}

const intersect = operation('intersect', Shape, Shape)
  .symmetric()
  .returns<Value<typeof Overlap>>()
  .cases({
    point: {
      point: (a, b) => (distance(a, b) === 0 ? at(a) : nothing),
      segment: (a, b) => part(b, spanOnSegment(b, { from: a, to: a })),
      circle: (a, b) => (distance(a, b) <= b.r ? at(a) : nothing),
      rect: (a, b) => (distance(a, nearestIn(b, a)) === 0 ? at(a) : nothing),
    },
    segment: {
      segment: (a, b) => part(a, spanOnSegment(a, b)),
      circle: (a, b) => part(a, spanInDisc(a, b)),
      rect: (a, b) => part(a, spanInBox(a, b)),
    },
    circle: {
      circle: (a, b) => touching(distance(a, b) - a.r - b.r, along({ from: a, to: b }, a.r / (a.r + b.r))),
      rect: (a, b) => touching(distance(a, nearestIn(b, a)) - a.r, nearestIn(b, a)),
    },
    rect: {
      rect(a, b) {
        const [left, right] = common([a.x, a.x + a.w], [b.x, b.x + b.w])
        const [top, bottom] = common([a.y, a.y + a.h], [b.y, b.y + b.h])
        if (left > right || top > bottom) return nothing
        return left < right && top < bottom ? area : stretch({ x: left, y: top }, { x: right, y: bottom })
      },
    },
  })

// ---- Checks ----

const pin = Shape.make('point', { x: 1, y: 1 })
const wire = Shape.make('segment', { from: { x: -4, y: 1 }, to: { x: 4, y: 1 } })
const post = Shape.make('segment', { from: { x: -2, y: 0 }, to: { x: -2, y: 4 } })
const tile = Shape.make('square', { x: 0, y: 0, w: 2, h: 2 })
const wall = Shape.make('rect', { x: 0, y: 2, w: 6, h: 2 })
const ball = Shape.make('circle', { x: 6, y: 4, r: 1 })

// A square has no case of its own, and the mirror of (segment, rect) serves it.
assert.deepEqual(intersect.explain('square', 'segment').chosen, ['rect', 'segment'])
assert.deepEqual(Overlap.toPlain(intersect(tile, wire)), { kind: 'segment', from: { x: 0, y: 1 }, to: { x: 2, y: 1 } })
assert.deepEqual(Overlap.toPlain(intersect(wire, post)), { kind: 'point', x: -2, y: 1 })

const scene = collection(Shape, [pin, wire, post, tile, wall, ball])
const hits = scene.findPairs((a, b) => !Overlap.is(intersect(a, b), 'nothing'))
assert.deepEqual(
  hits.map(([a, b]) => `${Shape.kindOf(a)} and ${Shape.kindOf(b)}: ${Overlap.kindOf(intersect(a, b))}`),
  [
    'point and segment: point',
    'point and square: point',
    'segment and segment: point',
    'segment and square: segment',
    'square and rect: segment',
    'rect and circle: area',
  ],
)
