import * as poly from '@polykind/vtable-classes'

const Shape = poly.family('Shape', {
  circle: poly.kind<{ r: number }>(),
  rect: poly.kind<{ w: number; h: number }>(),
})

const area = poly.operation('area', Shape).cases({
  circle: (c) => Math.PI * c.r ** 2,
  rect: (r) => r.w * r.h,
})

// The operation becomes a method of each class.
const Measured = poly.withMethods(Shape, { area })
const circle = Measured.make('circle', { r: 1 })
const rect = Measured.make('rect', { w: 2, h: 3 })

export const total = circle.area() + rect.area()
