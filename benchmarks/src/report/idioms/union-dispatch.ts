import { match } from '@polykind/union-dispatch'

// Plain data is a value as it stands.
type Circle = { kind: 'circle'; r: number }
type Rect = { kind: 'rect'; w: number; h: number }

const area = (shape: Circle | Rect) =>
  match(shape, {
    circle: (c) => Math.PI * c.r ** 2,
    rect: (r) => r.w * r.h,
  })

const circle: Circle = { kind: 'circle', r: 1 }
const rect: Rect = { kind: 'rect', w: 2, h: 3 }

export const total = area(circle) + area(rect)
