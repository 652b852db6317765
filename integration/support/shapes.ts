import * as erasure from '@polykind/type-erasure'
import * as union from '@polykind/union-dispatch'
import * as visitor from '@polykind/visitor'
import * as classes from '@polykind/vtable-classes'
import { expect } from 'vitest'

function shapesOn(library: typeof union) {
  const { collection, family, kind, operation, packed, when } = library
  const Shape = family('Shape', {
    circle: kind<{ r: number }>(),
    rect: kind<{ w: number; h: number }>(),
    square: kind().is('rect'),
  })
  const area = operation('area', Shape).cases({ circle: (c) => 3 * c.r ** 2, rect: (r) => r.w * r.h })
  const grow = operation('grow', Shape).cases({ circle: (c) => void c.r++, rect: (r) => void r.w++ })
  const wider = operation('wider', Shape, Shape).partial({ circle: { rect: (c, r) => 2 * c.r > r.w } })
  const isUnit = operation('isUnit', Shape).cases({
    circle: when([{ r: 1 }, () => true], () => false),
    rect: () => false,
  })
  const shapes = () => [Shape.make('circle', { r: 1 }), Shape.make('square', { w: 2, h: 2 })] as const
  type Shapes = ReturnType<typeof shapes>

  /** Everything that reads a value, on what `shapes` gave and a state library has handled since. */
  function expectUsable([circle, square]: Shapes): void {
    expect([area(circle), area(square), wider(circle, square), isUnit(circle)]).toEqual([3, 4, false, true])
    expect([Shape.has(square), Shape.is(square, 'rect'), Shape.kindOf(square)]).toEqual([true, true, 'square'])
    expect(Shape.toPlain(circle)).toStrictEqual({ kind: 'circle', r: 1 })
    expect(JSON.stringify(circle)).toBe('{"kind":"circle","r":1}')
    expect(Shape.from(circle)).toBe(circle)
    expect(area(Shape.from({ ...circle, r: 2 }))).toBe(12)
    for (const members of [collection(Shape, [square, circle]), packed(Shape, [square, circle])]) {
      expect(members.grouped().map(area)).toEqual([3, 4])
    }
  }

  const areas = (values: readonly Shapes[number][]) => values.map((value) => area(value))
  return { library, Shape, area, areas, grow, shapes, expectUsable }
}

/** A small family on each package. */
export const everyShapes = [union, classes, erasure, visitor].map((library) => ({
  name: library.strategy.name,
  ...shapesOn(library as typeof union),
}))
