import { describe, expect, it } from 'vitest'
import { collection, family, kind, operation, retract, trait, visitor, wrapper } from '../src/index.ts'

const failing = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) })

describe('visitors', () => {
  const kinds = { named: trait(), circle: kind(), rect: kind(), square: kind().is('rect', 'named') }
  const Shape = family('Shape', kinds)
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
    const Odd = family('Odd', { constructor: kind(), toString: kind(), ['__proto__']: kind() })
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

describe('a fresh visitor of a class that has been seen', () => {
  function seen() {
    const kinds = { leaf: trait(), a: kind().is('leaf'), b: kind().is('leaf'), box: wrapper(kind(), 'inner') }
    const F = family('F', kinds, { open: true })
    class Labels {
      constructor(label) {
        this.label = label
      }
      a(_, ...further) {
        return [this.label, 'a', ...further].join(' ')
      }
      leaf() {
        return `${this.label} leaf`
      }
    }
    const fresh = (label) => visitor(F, new Labels(label))
    fresh('first')
    return { F, Labels, fresh, a: F.make('a'), b: F.make('b') }
  }

  it('has its own state, takes further arguments, and sees through a wrapper', () => {
    const { F, fresh, a, b } = seen()
    const [x, y] = [fresh('x'), fresh('y')]
    expect([x(a, 1, 2), y(b), x(F.make('box', { inner: b })), x(a)]).toEqual(['x a 1 2', 'y leaf', 'x leaf', 'x a'])
    expect(() => y({ kind: 'a' })).toThrow(failing('UNKNOWN_KIND', 'A visitor of F, argument 1'))
    expect(y.name).toBe('A visitor of F')
  })

  it('sees methods that have been changed, added or removed, as accept does', () => {
    const { Labels, fresh, a, b } = seen()
    const older = fresh('older')
    const both = (node) => [fresh('x')(node), node.accept(new Labels('x'))]
    expect(both(b)).toEqual(['x leaf', 'x leaf'])
    Labels.prototype.leaf = () => 'changed'
    expect(both(b)).toEqual(['changed', 'changed'])
    Labels.prototype.b = () => 'added'
    expect(both(b)).toEqual(['added', 'added'])
    delete Labels.prototype.a
    expect(both(a)).toEqual(['changed', 'changed'])
    delete Labels.prototype.leaf
    expect(() => fresh('x')).toThrow(failing('MISSING_CASE', '(a)'))
    expect(older(b)).toBe('older leaf')
  })

  it('is a whole operation, whose changes are its own', () => {
    const { F, fresh, a, b } = seen()
    const [x, y] = [fresh('x'), fresh('y')]
    const undo = x.override({ a: (next) => (node) => `<${next(node)}>` })
    x.extend({ b: () => 'b' })
    expect([x(a), x(b), y(a), y(b)]).toEqual(['<x a>', 'b', 'y a', 'y leaf'])
    undo()
    expect(collection(F, [b, a]).grouped().map(x)).toEqual(['x a', 'b'])
    expect([y.explain('b').chosen, y.check().missing, y.caseFor('leaf')(), y.widen(F)]).toEqual([
      ['leaf'],
      [],
      'y leaf',
      y,
    ])
  })

  it('follows its family as kinds come and go', () => {
    const { F, Labels, fresh, a } = seen()
    const early = fresh('early')
    F.extend({ c: kind().is('leaf') })
    const c = F.make('c')
    const [, late] = [fresh('x'), fresh('late')]
    expect([early(c), late(c)]).toEqual(['early leaf', 'late leaf'])
    retract(F, 'c')
    expect(() => late(c)).toThrow(failing('UNKNOWN_KIND', 'retracted'))
    expect(() => c.accept(new Labels('x'))).toThrow(failing('UNKNOWN_KIND', 'retracted'))
    F.extend({ c: kind() })
    expect(() => fresh('x')).toThrow(failing('MISSING_CASE', '(c)'))
    expect(() => c.accept(new Labels('x'))).toThrow(failing('MISSING_CASE', 'c'))
    expect(late(a)).toBe('late a')
  })
})
