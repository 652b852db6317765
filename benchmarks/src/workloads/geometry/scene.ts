import { readFileSync } from 'node:fs'
import type { LineString, MultiPolygon, Point, Polygon, Position } from 'geojson'
import { feature, mesh } from 'topojson-client'
import { builtFile } from '../../locations.ts'
import { places } from '../synthetic/draws.ts'
import { memoize } from '../workload.ts'

export type Shape = (Point | LineString | Polygon | MultiPolygon) & { id: number }

type Topology = Parameters<typeof feature>[0]
type Counties = Extract<Parameters<typeof mesh>[1], { type: 'GeometryCollection' }>

/** Colorado: 64 counties, some of them in several parts or with holes. */
const STATE = '08'
const BORDER_LINES = 44

export const ATLAS_CREDIT =
  "Map geometry is from us-atlas (ISC licence, Michael Bostock), made from the U.S. Census Bureau's 2017 county boundaries."

function middleOf(ring: readonly Position[]): Position {
  return [0, 1].map((axis) => ring.reduce((total, position) => total + position[axis]!, 0) / ring.length)
}

/** One state's counties, the lines of some borders between them, and a point amid each county, in a mixed order. */
export const loadScene = memoize((): Shape[] => {
  const topology = JSON.parse(readFileSync(builtFile('us-atlas/counties-10m.json'), 'utf8')) as Topology
  const nation = topology.objects.counties as Counties
  const state = { ...nation, geometries: nation.geometries.filter(({ id }) => String(id).startsWith(STATE)) }
  const counties = feature(topology, state).features.map(({ geometry }) => geometry as Polygon | MultiPolygon)
  // Rounding has shrunk a few borders to one position, which is no valid line.
  const borders = mesh(topology, state, (a, b) => a !== b)
    .coordinates.filter((line) => new Set(line.map(String)).size > 1)
    .slice(0, BORDER_LINES)
  const shapes = [
    ...counties,
    ...borders.map((coordinates): LineString => ({ type: 'LineString', coordinates })),
    ...counties.map((county): Point => {
      const rings = county.type === 'Polygon' ? county.coordinates : county.coordinates[0]!
      return { type: 'Point', coordinates: middleOf(rings[0]!) }
    }),
  ]
  return Array.from(places(shapes.length, 'shuffled'), (place, id) => ({ ...shapes[place]!, id }))
})
