// Plain geometry, which knows nothing of kinds. It compares exactly; a real engine would allow for rounding.
export type Point = { x: number; y: number }
export type Segment = { from: Point; to: Point }
export type Disc = Point & { r: number }
export type Box = Point & { w: number; h: number }

/** A stretch of a line, where 0 is a segment's start and 1 its end. It is empty if it ends before it starts. */
export type Span = [start: number, end: number]
const empty: Span = [Infinity, -Infinity]

const minus = (a: Point, b: Point) => ({ x: a.x - b.x, y: a.y - b.y })
const dot = (a: Point, b: Point) => a.x * b.x + a.y * b.y
const cross = (a: Point, b: Point) => a.x * b.y - a.y * b.x
const between = (a: number, b: number): Span => [Math.min(a, b), Math.max(a, b)]

export const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y)

export const along = ({ from, to }: Segment, t: number) => ({
  x: from.x + t * (to.x - from.x),
  y: from.y + t * (to.y - from.y),
})

export const nearestIn = (box: Box, { x, y }: Point) => ({
  x: Math.min(Math.max(x, box.x), box.x + box.w),
  y: Math.min(Math.max(y, box.y), box.y + box.h),
})

export const common = (a: Span, b: Span): Span => [Math.max(a[0], b[0]), Math.min(a[1], b[1])]

/** Where the line through `segment` meets another segment, which may be a single point. */
export function spanOnSegment(segment: Segment, other: Segment): Span {
  const way = minus(segment.to, segment.from)
  const [start, end] = [minus(other.from, segment.from), minus(other.to, segment.from)]
  const [startSide, endSide] = [cross(way, start), cross(way, end)]
  if (startSide * endSide > 0) return empty
  if (startSide === endSide) return between(dot(start, way) / dot(way, way), dot(end, way) / dot(way, way))
  const t = cross(start, end) / (endSide - startSide)
  return [t, t]
}

/** Where the line through `segment` is inside a disc. */
export function spanInDisc(segment: Segment, disc: Disc): Span {
  const way = minus(segment.to, segment.from)
  const centre = minus(disc, segment.from)
  const reach = Math.sqrt(disc.r ** 2 * dot(way, way) - cross(way, centre) ** 2)
  if (Number.isNaN(reach)) return empty
  return [(dot(centre, way) - reach) / dot(way, way), (dot(centre, way) + reach) / dot(way, way)]
}

/** Where the line through `segment` is inside a box. */
export function spanInBox({ from, to }: Segment, box: Box): Span {
  function slab(start: number, step: number, low: number, high: number): Span {
    if (step !== 0) return between((low - start) / step, (high - start) / step)
    return low <= start && start <= high ? [-Infinity, Infinity] : empty
  }
  return common(slab(from.x, to.x - from.x, box.x, box.x + box.w), slab(from.y, to.y - from.y, box.y, box.y + box.h))
}
