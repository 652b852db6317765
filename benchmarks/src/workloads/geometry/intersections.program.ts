import type { Position } from 'geojson'

// Plain planar tests on GeoJSON coordinates. Touching counts as intersecting.

type Path = readonly Position[]
/** The outer ring, then the holes. */
type Rings = readonly Path[]

/** Positive when `p` is to the left of the line from `a` to `b`, and zero when it is on it. */
function side(a: Position, b: Position, p: Position): number {
  return (b[0]! - a[0]!) * (p[1]! - a[1]!) - (b[1]! - a[1]!) * (p[0]! - a[0]!)
}

function overlap(a: number, b: number, c: number, d: number): boolean {
  return Math.max(a, b) >= Math.min(c, d) && Math.max(c, d) >= Math.min(a, b)
}

function segmentsMeet(a: Position, b: Position, c: Position, d: Position): boolean {
  return (
    overlap(a[0]!, b[0]!, c[0]!, d[0]!) &&
    overlap(a[1]!, b[1]!, c[1]!, d[1]!) &&
    side(a, b, c) * side(a, b, d) <= 0 &&
    side(c, d, a) * side(c, d, b) <= 0
  )
}

/** Whether all of `a` lies below all of `b` on an axis. */
function isBelow(a: Path, b: Path, axis: number): boolean {
  let highest = -Infinity
  for (let i = 0; i < a.length; i++) highest = Math.max(highest, a[i]![axis]!)
  for (let i = 0; i < b.length; i++) if (b[i]![axis]! <= highest) return false
  return true
}

function areApart(a: Path, b: Path): boolean {
  return isBelow(a, b, 0) || isBelow(b, a, 0) || isBelow(a, b, 1) || isBelow(b, a, 1)
}

function pathsCross(a: Path, b: Path): boolean {
  for (let i = 1; i < a.length; i++) {
    for (let j = 1; j < b.length; j++) if (segmentsMeet(a[i - 1]!, a[i]!, b[j - 1]!, b[j]!)) return true
  }
  return false
}

export function pointMeetsPoint(a: Position, b: Position): boolean {
  return a[0] === b[0] && a[1] === b[1]
}

export function pointMeetsLine(point: Position, line: Path): boolean {
  for (let i = 1; i < line.length; i++) if (segmentsMeet(line[i - 1]!, line[i]!, point, point)) return true
  return false
}

/** A ray to the east crosses the rings an odd number of times from inside. */
export function pointMeetsPolygon(point: Position, rings: Rings): boolean {
  let inside = false
  for (const ring of rings) {
    if (pointMeetsLine(point, ring)) return true
    for (let i = 1; i < ring.length; i++) {
      const from = ring[i - 1]!
      const to = ring[i]!
      const rising = to[1]! > point[1]!
      if (from[1]! > point[1]! !== rising && side(from, to, point) > 0 === rising) inside = !inside
    }
  }
  return inside
}

export function lineMeetsLine(a: Path, b: Path): boolean {
  return !areApart(a, b) && pathsCross(a, b)
}

export function lineMeetsPolygon(line: Path, rings: Rings): boolean {
  if (areApart(line, rings[0]!)) return false
  return pointMeetsPolygon(line[0]!, rings) || rings.some((ring) => pathsCross(line, ring))
}

export function polygonMeetsPolygon(a: Rings, b: Rings): boolean {
  if (areApart(a[0]!, b[0]!)) return false
  return lineMeetsPolygon(a[0]!, b) || lineMeetsPolygon(b[0]!, a)
}
