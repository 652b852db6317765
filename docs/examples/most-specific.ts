// One `describe` gives area and perimeter for flat shapes, and surface and volume for solid ones.
import assert from 'node:assert/strict'
import { family, kind, operation, trait } from '@polykind/union-dispatch'

const flats = {
  flat: trait(),
  circle: kind<{ r: number }>().is('flat'),
  rect: kind<{ w: number; h: number }>().is('flat'),
  banner: kind<{ text: string }>().is('rect'),
}
const solids = {
  solid: trait(),
  sphere: kind<{ r: number }>().is('solid'),
  cube: kind<{ side: number }>().is('solid'),
}

// Each branch is a family too, so that its measures are checked for all of its kinds, and exist for no others.
const Flat = family('Flat', flats)
const Solid = family('Solid', solids)
const Shape = family('Shape', { ...flats, ...solids, point: kind() })

const { PI } = Math
const area = operation('area', Flat).cases({ circle: ({ r }) => PI * r ** 2, rect: ({ w, h }) => w * h })
const perimeter = operation('perimeter', Flat).cases({ circle: ({ r }) => 2 * PI * r, rect: ({ w, h }) => 2 * (w + h) })
const surface = operation('surface', Solid).cases({
  sphere: ({ r }) => 4 * PI * r ** 2,
  cube: ({ side }) => 6 * side ** 2,
})
const volume = operation('volume', Solid).cases({
  sphere: ({ r }) => (4 / 3) * PI * r ** 3,
  cube: ({ side }) => side ** 3,
})

// The most specific case wins, wherever it is written, and can call its parent's.
const describe = operation('describe', Shape).cases({
  _: () => 'no size',
  banner: (banner): string => `"${banner.text}": ${describe.caseFor('rect')(banner)}`,
  flat(data) {
    const shape = Flat.from(data)
    return `area ${area(shape).toFixed(1)}, perimeter ${perimeter(shape).toFixed(1)}`
  },
  solid(data) {
    const shape = Solid.from(data)
    return `surface ${surface(shape).toFixed(1)}, volume ${volume(shape).toFixed(1)}`
  },
})

assert.equal(describe(Shape.make('circle', { r: 1 })), 'area 3.1, perimeter 6.3')
assert.equal(describe(Shape.make('rect', { w: 2, h: 3 })), 'area 6.0, perimeter 10.0')
assert.equal(describe(Shape.make('banner', { w: 4, h: 1, text: 'Sale' })), '"Sale": area 4.0, perimeter 10.0')
assert.equal(describe(Shape.make('sphere', { r: 1 })), 'surface 12.6, volume 4.2')
assert.equal(describe(Shape.make('cube', { side: 2 })), 'surface 24.0, volume 8.0')
assert.equal(describe(Shape.make('point')), 'no size')
assert.deepEqual(describe.explain('banner'), { chosen: ['banner'], candidates: [['banner'], ['flat'], ['_']] })

// A circle has no volume, though it has a sphere's fields. And no solid can go without one.
// @ts-expect-error: "circle"
assert.throws(() => volume(Flat.make('circle', { r: 1 })), { code: 'UNKNOWN_KIND' })
// @ts-expect-error: missing case: (sphere)
assert.throws(() => operation('volume', Solid).cases({ cube: ({ side }) => side ** 3 }), { code: 'MISSING_CASE' })
