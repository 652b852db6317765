import * as poly from '@polykind/type-erasure'

// Anything can be wrapped, even a bare number.
const Shape = poly.family('Shape', {
  circle: poly.foreign<number>(),
  rect: poly.foreign<[number, number]>(),
})

const area = poly.operation('area', Shape).cases({
  circle: (radius) => Math.PI * radius ** 2,
  rect: ([width, height]) => width * height,
})

const circle = poly.wrap(Shape, 'circle', 1)
const rect = poly.wrap(Shape, 'rect', [2, 3])

export const total = area(circle) + area(rect)
