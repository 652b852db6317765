import { booleanIntersects } from '@turf/boolean-intersects'
import { STRATEGIES } from '../../contenders/names.ts'
import { FIND_PAIRS } from '../../contenders/loops.ts'
import type { Argument, FamilyModel } from '../../contenders/style.ts'
import { subjectOf } from '../../contenders/subject.ts'
import { builtModule } from '../../locations.ts'
import { memoize, operationNames, programsIn, realCells, type Suite, type WorkloadDefinition } from '../workload.ts'
import * as tests from './intersections.program.ts'
import type * as programs from './pairs.program.ts'
import { ATLAS_CREDIT, loadScene } from './scene.ts'

const entry = programsIn<typeof programs>('geometry/pairs')

const family: FamilyModel = {
  name: 'Geometry',
  tag: 'type',
  kinds: ['Point', 'LineString', 'Polygon', 'MultiPolygon'].map((name) => ({
    name,
    tag: name,
    fields: ['coordinates', 'id'],
  })),
}

/** For each unordered pair of kinds, the test on two sets of coordinates. */
const TESTS: Record<string, (a: string, b: string) => string> = {
  'Point Point': (a, b) => `pointMeetsPoint(${a}, ${b})`,
  'Point LineString': (a, b) => `pointMeetsLine(${a}, ${b})`,
  'Point Polygon': (a, b) => `pointMeetsPolygon(${a}, ${b})`,
  'Point MultiPolygon': (a, b) => `${b}.some((part) => pointMeetsPolygon(${a}, part))`,
  'LineString LineString': (a, b) => `lineMeetsLine(${a}, ${b})`,
  'LineString Polygon': (a, b) => `lineMeetsPolygon(${a}, ${b})`,
  'LineString MultiPolygon': (a, b) => `${b}.some((part) => lineMeetsPolygon(${a}, part))`,
  'Polygon Polygon': (a, b) => `polygonMeetsPolygon(${a}, ${b})`,
  'Polygon MultiPolygon': (a, b) => `${b}.some((part) => polygonMeetsPolygon(${a}, part))`,
  'MultiPolygon MultiPolygon': (a, b) => `${a}.some((one) => ${b}.some((other) => polygonMeetsPolygon(one, other)))`,
}

const intersects = (a: Argument, b: Argument) =>
  TESTS[`${a.kind.name} ${b.kind.name}`]!(`${a.data}.coordinates`, `${b.data}.coordinates`)

/** Depends on which pairs intersect, and not only on how many. */
const expectedPairs = memoize(() => {
  const scene = loadScene()
  let total = 0
  for (const a of scene) {
    for (const b of scene.slice(a.id + 1)) if (booleanIntersects(a, b)) total += (a.id + 1) * (b.id + 1)
  }
  return total
})

const intersecting: WorkloadDefinition = {
  id: 'geometry',
  title: 'Map geometry, all pairs',
  description:
    'Which counties, border lines and points intersect, by a symmetric operation. Checked against ' +
    '@turf/boolean-intersects. The handlers outweigh the dispatch here.',
  group: 'real',
  unit: 'pair',
  baseline: 'switch',
  program(setting, entrant) {
    const operations = operationNames().map((name) => ({
      name,
      family,
      second: family,
      symmetric: true,
      body: intersects,
    }))
    const uses = { names: Object.keys(tests), module: builtModule('programs/geometry/intersections') }
    const subject = { family, operations, uses, loop: FIND_PAIRS, way: 'ordered' } as const
    return {
      ...entry('findIntersecting', loadScene(), subjectOf(entrant, subject)),
      units: (setting.members * (setting.members - 1)) / 2,
      timing: 'steady',
      expected: expectedPairs,
    }
  },
}

/** Two-argument dispatch on real map data. */
export const geometry: Suite = {
  workloads: [intersecting],
  cells: {
    named: () =>
      realCells([intersecting], [...STRATEGIES, 'switch'], {
        kinds: family.kinds.length,
        members: loadScene().length,
      }),
  },
  credit: () => ATLAS_CREDIT,
}
