// Flat shapes have an area and a perimeter, and solid ones a surface and a volume. One function should describe any
// shape by its own measures, and a kind should be able to add to its parent's description.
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

// ---- Checks ----

assert.equal(describe(Shape.make('circle', { r: 3 })), 'area 28.3, perimeter 18.8')
assert.equal(describe(Shape.make('rect', { w: 2, h: 3 })), 'area 6.0, perimeter 10.0')
assert.equal(describe(Shape.make('banner', { w: 4, h: 1, text: 'Sale' })), '"Sale": area 4.0, perimeter 10.0')
assert.equal(describe(Shape.make('sphere', { r: 2 })), 'surface 50.3, volume 33.5')
assert.equal(describe(Shape.make('cube', { side: 3 })), 'surface 54.0, volume 27.0')
assert.equal(describe(Shape.make('point')), 'no size')
assert.deepEqual(describe.explain('banner'), { chosen: ['banner'], candidates: [['banner'], ['flat'], ['_']] })

// A circle has no volume, though it has a sphere's fields. And no solid can go without one.
// @ts-expect-error: "circle"
assert.throws(() => volume(Flat.make('circle', { r: 1 })), { code: 'UNKNOWN_KIND' })
// @ts-expect-error: missing case: (sphere)
assert.throws(() => operation('volume', Solid).cases({ cube: ({ side }) => side ** 3 }), { code: 'MISSING_CASE' })
