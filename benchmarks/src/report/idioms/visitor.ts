import * as poly from '@polykind/visitor'

const Shape = poly.family('Shape', {
  circle: poly.kind<{ r: number }>(),
  rect: poly.kind<{ w: number; h: number }>(),
})

// A visitor keeps its own state between nodes.
class Tally implements poly.Visitor<typeof Shape> {
  sum = 0
  circle({ r }: { r: number }) {
    this.sum += Math.PI * r ** 2
  }
  rect({ w, h }: { w: number; h: number }) {
    this.sum += w * h
  }
}

const tally = new Tally()
Shape.make('circle', { r: 1 }).accept(tally)
Shape.make('rect', { w: 2, h: 3 }).accept(tally)

export const total = tally.sum
