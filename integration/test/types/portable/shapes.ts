import { family, kind, trait } from '@polykind/union-dispatch'

export const Shape = family('Shape', {
  named: trait<{ name: string }>(),
  circle: kind<{ r: number }>(),
  rect: kind<{ w: number; h: number }>(),
  square: kind().is('rect', 'named'),
})

export const circle = Shape.make('circle', { r: 1 })
export const square = Shape.make('square', { w: 2, h: 2, name: 'tile' })
