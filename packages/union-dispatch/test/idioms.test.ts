import { parse } from 'acorn'
import { describe, expect, it } from 'vitest'
import { collection, family, familyOf, kind, match, operation, when } from '../src/index.ts'

const failing = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) })

describe('data that the user already has', () => {
  it('is used as it is, with no wrapping or copying', () => {
    const { body } = parse('let a = 1; a++; const b = 2', { ecmaVersion: 2022 })
    const Statement = familyOf()('Statement', ['VariableDeclaration', 'ExpressionStatement'], { tag: 'type' })
    const itself = operation('itself', Statement).cases({ _: (node) => node })
    expect(Statement.from(body[0])).toBe(body[0])
    expect(itself(body[1])).toBe(body[1])
    const grouped = collection(Statement, body).grouped().map(itself)
    expect(grouped.map((node) => body.indexOf(node))).toEqual([0, 2, 1])
  })

  it('survives structuredClone, and so do made values', () => {
    const Shape = family('Shape', { circle: kind() })
    const radius = operation('radius', Shape).cases({ circle: (c) => c.r })
    const made = Shape.make('circle', { r: 2 })
    expect(made).toStrictEqual({ kind: 'circle', r: 2 })
    expect(radius(structuredClone(made))).toBe(2)
  })

  it('has no primitive or function among its values', () => {
    const Sized = family('Sized', { one: kind().tagged(1) }, { tag: 'length' })
    const op = operation('op', Sized).cases({ one: () => 1 })
    expect(op({ length: 1 })).toBe(1)
    expect(() => op('a')).toThrow(failing('UNKNOWN_KIND', '"a"'))
    expect(() => op((a) => a)).toThrow(failing('UNKNOWN_KIND', 'a function'))
  })
})

describe('match', () => {
  it('runs the case for the kind, or _', () => {
    const cases = { circle: (c) => c.r, _: (other) => other.kind }
    expect([match({ kind: 'circle', r: 3 }, cases), match({ kind: 'rect' }, cases)]).toEqual([3, 'rect'])
  })

  it('reads the tag from another field, numbers and booleans too', () => {
    expect(match({ type: 'add', kind: 'no', by: 2 }, 'type', { add: (a) => a.by })).toBe(2)
    expect(match({ ok: false }, 'ok', { true: () => 'yes', false: () => 'no' })).toBe('no')
    expect(match({ code: 0 }, 'code', { 0: () => 'zero' })).toBe('zero')
  })

  it.each(['on', '', 0, -1.5, NaN, true, false, null, undefined])('takes %s as its own tag', (value) => {
    const cases = { [String(value)]: (given) => [given], _: () => 'rest' }
    expect([match(value, cases), match(value, 'type', cases)]).toStrictEqual([[value], [value]])
    expect(match(value, { other: () => 0, _: (given) => [given] })).toStrictEqual([value])
  })

  it('takes guards written in place, with the variables around them', () => {
    const above = (limit, shape) => match(shape, { circle: when([{ r: (r) => r > limit }, () => true], () => false) })
    expect([1, 3].map((limit) => above(limit, { kind: 'circle', r: 2 }))).toEqual([true, false])
  })

  it('does not take what every object inherits for a case', () => {
    expect(match({ kind: 'toString' }, { _: () => 'rest' })).toBe('rest')
  })

  it('names what is wrong', () => {
    expect(() => match({ kind: 'circel' }, { circle: () => 1 })).toThrow(failing('MISSING_CASE', 'mean "circle"'))
    expect(() => match(null, { on: () => 1 })).toThrow(failing('MISSING_CASE', 'null'))
    expect(() => match({ kind: null }, { null: () => 1 })).toThrow(failing('UNKNOWN_KIND', '"kind" is null'))
    expect(() => match({}, { undefined: () => 1 })).toThrow(failing('UNKNOWN_KIND', '"kind" is undefined'))
    expect(() => match({ kind: Symbol('on') }, { _: () => 1 })).toThrow(failing('UNKNOWN_KIND', 'Symbol(on)'))
    expect(() => match(Symbol('on'), { _: () => 1 })).toThrow(failing('UNKNOWN_KIND', 'Symbol(on)'))
    expect(() => match(() => 1, { _: () => 1 })).toThrow(failing('UNKNOWN_KIND', 'a function'))
    expect(() => match({ type: 'a' }, { _: () => 1 })).toThrow(failing('UNKNOWN_KIND', '"kind" is undefined'))
    expect(() => match({ kind: 'a' }, { a: 1 })).toThrow(failing('BAD_DEFINITION', 'a function'))
    expect(() => match({ kind: 'a' }, 'kind')).toThrow(failing('BAD_DEFINITION', 'an object'))
  })
})
