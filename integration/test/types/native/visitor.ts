import { fold, visitor, walk, type Data, type Visitor } from '@polykind/visitor'
import { circle, Shape } from '../portable/shapes.ts'
import { typeOf } from '../same.ts'

typeOf(circle.accept({ circle: (c) => c.r, rect: (r) => `${r.w}` })).is<number | string>(true)
typeOf(circle.accept({ _: (_shape, by) => by * 2 }, 3)).is<number>(true)
// error: missing case: (rect)
circle.accept({ circle: (c) => c.r })

class Tally {
  total = 0
  circle(c: Data<typeof Shape, 'circle'>, weight: number) {
    return (this.total += c.r * weight)
  }
  rect() {
    return this.total
  }
}
typeOf(visitor(Shape, new Tally())(circle, 2)).is<number>(true)
typeOf(circle.accept(new Tally(), 2)).is<number>(true)
const counting = visitor(Shape, {
  seen: 0,
  _() {
    return ++this.seen
  },
})
typeOf(counting(circle)).is<number>(true)
// error: missing case: (circle)
visitor(Shape, { rect: (r) => r.w })

// error: square
export class Lacking implements Visitor<typeof Shape> {
  circle() {}
  rect() {}
}

walk(Shape, circle, { enter: { rect: (r, cursor) => r.w > 1 && cursor.skip() }, leave: (data) => data.kind })
typeOf(fold(Shape, circle, (_data, sizes: number[]) => sizes.length)).is<number>(true)
typeOf(fold(Shape, circle, { circle: (c) => c.r, rect: (r, sizes: number[]) => r.w + sizes.length })).is<number>(true)

// A visitor may pass itself on.
export class Depth {
  #seen = 0
  private limit = 9
  circle(_circle: Data<typeof Shape, 'circle'>, depth: number): number {
    return ++this.#seen < this.limit ? circle.accept(this, depth + 1) + 1 : depth
  }
  rect(): number {
    // error: No overload matches
    return circle.accept(this, 'deep')
  }
}
typeOf(circle.accept(new Depth(), 0)).is<number>(true)
export class Half {
  circle(): void {
    // error: missing case: (rect)
    circle.accept(this)
  }
}
