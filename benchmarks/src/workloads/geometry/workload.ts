import { booleanIntersects } from '@turf/boolean-intersects'
import { quote, type Argument, type FamilyModel } from '../../contenders/style.ts'
import { holdAllAndFew, pairCount, pairPasses, wayFor } from '../sums.ts'
import { exportPasses, importBuilt, memoize, operationNames, preamble, type WorkloadDefinition } from '../workload.ts'
import { loadScene } from './scene.ts'

export const geometryFamily: FamilyModel = {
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

export const geometry: WorkloadDefinition = {
  id: 'geometry',
  title: 'Map geometry, all pairs',
  description:
    'Which counties, border lines and points intersect, by a symmetric operation. Checked against ' +
    '@turf/boolean-intersects. The handlers outweigh the dispatch here.',
  group: 'real',
  unit: 'pair',
  baseline: 'switch',
  program(setting, entrant) {
    const family = geometryFamily
    const way = wayFor(entrant, 'ordered')
    const operations = operationNames.map((name) => ({
      name,
      family,
      second: family,
      symmetric: true,
      body: intersects,
    }))
    const id = (value: string) => `(${entrant.style.data(family, value)}.id + 1)`
    const tests =
      'pointMeetsPoint, pointMeetsLine, pointMeetsPolygon, lineMeetsLine, lineMeetsPolygon, polygonMeetsPolygon'
    const source = [
      preamble(entrant, { families: [family], operations }),
      importBuilt(tests, 'inputs/intersections'),
      `const scene = JSON.parse(${quote(JSON.stringify(loadScene()))})`,
      `const values = scene.map((shape) => ${entrant.style.from(family, 'shape')})`,
      holdAllAndFew(way, family, 60),
      pairPasses(entrant, way),
      exportPasses(`checksum: (found) => found.reduce((total, [a, b]) => total + ${id('a')} * ${id('b')}, 0),`),
    ].join('\n')
    return { source, units: pairCount(setting.members), timing: 'steady', expected: expectedPairs }
  },
}
