import { describe, expect, it } from 'vitest'
import { adopt, adoptTrait, classOf, collection, family, kind, operation, trait, withMethods } from '../src/index.ts'

const failing = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) })

function hierarchy() {
  class Figure {}
  class Rect extends Figure {
    #width
    constructor(width) {
      super()
      this.#width = width
    }
    get width() {
      return this.#width
    }
  }
  class Square extends Rect {}
  class Dot extends Figure {}
  return { Figure, Rect, Square, Dot }
}

describe('classes', () => {
  function adopted() {
    const classes = hierarchy()
    const kinds = {
      figure: adoptTrait(classes.Figure),
      rect: adopt(classes.Rect, ({ size }) => new classes.Rect(size)).is('figure'),
      square: adopt(classes.Square).is('rect'),
    }
    const Shape = family('Shape', kinds, { open: true })
    const width = operation('width', Shape).cases({ rect: (rect) => rect.width, figure: () => 0 })
    return { ...classes, Shape, width }
  }

  it('adopts classes with private fields, and subclasses that were never registered', () => {
    const { Shape, Rect, Square, width } = adopted()
    class Tile extends Square {}
    const tile = Object.freeze(new Tile(3))
    expect([width(new Rect(1)), width(tile), Shape.kindOf(tile)]).toEqual([1, 3, 'square'])
    expect(Shape.from(tile)).toBe(tile)
    expect(Reflect.ownKeys(tile)).toEqual([])
    expect(
      collection(Shape, [tile, new Rect(1)])
        .grouped()
        .map(width),
    ).toEqual([1, 3])
  })

  it('takes no instance of an adopted trait for a value until its class is adopted', () => {
    const { Shape, Dot, width } = adopted()
    expect(() => width(new Dot())).toThrow(failing('UNKNOWN_KIND', 'width, argument 1'))
    Shape.extend({ dot: adopt(Dot).is('figure') })
    expect(width(new Dot())).toBe(0)
  })

  it('makes an adopted kind only through its constructing function', () => {
    const { Shape, Rect } = adopted()
    expect(Shape.make('rect', { size: 4 }).width).toBe(4)
    expect(Shape.from({ kind: 'rect', size: 4 })).toBeInstanceOf(Rect)
    expect(() => Shape.make('square', {})).toThrow(failing('UNKNOWN_KIND', 'use new'))
    const Wrong = family('Wrong', { rect: adopt(Rect, () => ({})) })
    expect(() => Wrong.make('rect')).toThrow(failing('WRONG_KIND', 'Wrong.rect'))
  })

  it('keeps two classes with one minified name distinct', () => {
    const [One, Two] = [class e {}, class e {}]
    const Both = family('Both', { one: adopt(One), two: adopt(Two) })
    const which = operation('which', Both, Both).cases({ one: { _: () => 1 }, two: { one: () => 21, two: () => 22 } })
    expect([which(new One(), new Two()), which(new Two(), new One()), which(new Two(), new Two())]).toEqual([1, 21, 22])
  })

  it('offers operations as methods, to later kinds too', () => {
    const { Shape, Rect, Dot, width } = adopted()
    const scaled = operation('scaled', Shape).cases({ _: (shape, by) => (shape.width ?? 5) * by })
    withMethods(Shape, { measure: width, scaled })
    Shape.extend({ dot: adopt(Dot).is('figure'), plain: kind() })
    expect([new Rect(2).measure(), new Dot().measure(), Shape.make('plain').scaled(3)]).toEqual([2, 0, 15])
    width.override({ rect: (next) => (rect) => -next(rect) })
    expect(new Rect(2).measure()).toBe(-2)
  })

  it('refuses a method whose name is taken, and adds none', () => {
    const { Shape, Rect, width } = adopted()
    expect(() => withMethods(Shape, { fine: width, width })).toThrow(failing('BAD_DEFINITION', '"width"'))
    expect('fine' in Rect.prototype).toBe(false)
  })

  it("makes instances of a class that extends its first parent's", () => {
    const Shape = family('Shape', { square: kind().is('rect', 'named'), rect: kind(), named: trait() })
    const square = Shape.make('square')
    expect(Object.getPrototypeOf(square)).toBe(classOf(Shape, 'square').prototype)
    expect([square instanceof classOf(Shape, 'rect'), square instanceof classOf(Shape, 'named')]).toEqual([true, false])
  })
})

it('refuses classes that disagree with their kinds', () => {
  const { Rect, Square, Dot } = hierarchy()
  const refused = (kinds, text) => expect(() => family('Shape', kinds)).toThrow(failing('BAD_DEFINITION', text))
  refused({ rect: adopt(Rect), square: adopt(Square) }, "add .is('rect')")
  refused({ rect: adopt(Rect), dot: adopt(Dot).is('rect') }, 'is under rect')
  refused({ rect: adopt(Rect), plain: kind().is('rect') }, 'is under rect')
  refused({ one: adopt(Rect), two: adopt(Rect) }, 'the same class')
  expect(() => adopt(() => {})).toThrow(failing('BAD_DEFINITION', 'a class'))
  expect(Object.getOwnPropertySymbols(Rect.prototype)).toEqual([])
})
