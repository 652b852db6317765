import { describe, expect, it } from 'vitest'
import { collection, family, kind, operation, trait, visitor } from '../src/index.ts'

const failing = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) })

describe.each([true, false])('specialize: %s', (specialize) => {
  const kinds = { named: trait(), circle: kind(), rect: kind(), square: kind().is('rect', 'named') }
  const Shape = family('Shape', kinds, { specialize })
  const circle = Shape.make('circle', { r: 1 })
  const square = Shape.make('square', { w: 2 })

  class Tally {
    #total = 0
    circle({ r }, weight) {
      return (this.#total += r * weight)
    }
    rect({ w }, weight) {
      return (this.#total += w * weight)
    }
  }

  it("accepts a visitor with state, by the node's kind or its nearest ancestor", () => {
    const tally = new Tally()
    expect([circle.accept(tally, 1), square.accept(tally, 10)]).toEqual([1, 21])
    expect(square.accept({ _: () => 'any', named: () => 'named' })).toBe('named')
  })

  it('turns a complete visitor into an operation', () => {
    const all = collection(Shape, [square, circle])
    expect(all.grouped().map(visitor(Shape, new Tally()), 10)).toEqual([10, 30])
  })

  it('names what a visitor lacks', () => {
    const clash = { circle() {}, rect() {}, named() {} }
    expect(() => visitor(Shape, { circle() {} })).toThrow(failing('MISSING_CASE', '(rect), (square)'))
    expect(() => visitor(Shape, clash)).toThrow(failing('AMBIGUOUS_CASE', '(square)'))
    expect(() => square.accept({ circle() {} })).toThrow(failing('MISSING_CASE', 'square'))
    expect(() => square.accept(clash)).toThrow(failing('AMBIGUOUS_CASE', 'rect and named'))
    expect(() => square.accept(null)).toThrow(failing('BAD_DEFINITION', 'null'))
  })

  it('takes nothing that every object has for a method', () => {
    const Odd = family('Odd', { constructor: kind(), toString: kind(), ['__proto__']: kind() }, { specialize })
    class Rest {
      _() {
        return 'rest'
      }
    }
    for (const name of Odd.kinds) {
      expect(Odd.make(name).accept(new Rest())).toBe('rest')
      expect(Odd.make(name).accept({ [name]: () => name })).toBe(name)
    }
  })

  it('still dispatches on a node whose field hides accept', () => {
    const op = operation('op', Shape).cases({ _: (data) => data.accept })
    expect(op(Shape.make('circle', { accept: 'text/plain' }))).toBe('text/plain')
  })
})
