import { generatedPositionFor, LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, it } from 'vitest'
import { compile } from '../src/index.ts'
import { IMPORT } from './run.ts'

const SOURCE = `${IMPORT}const greeting = 'héllo 🌍'
export const f = (x) =>
  match(x, {
    _: () => fallback(),
    one: (a) => first(a),
    two: ({ n }) => {
      second(n)
    },
    three: when(
      [{ n: (n) => tested(n) }, () => third()],
      async () => fourth(),
    ),
  })
export const g = (x) => 1 + match(x, {
  one: (a) => fifth(a),
})
after()
`
const CALLED = ['fallback', 'first', 'second', 'tested', 'third', 'fourth', 'fifth', 'after']

function placeOf(word, text) {
  const before = text.slice(0, text.indexOf(word)).split('\n')
  return { line: before.length, column: before.at(-1).length }
}

describe.each([
  ['LF', SOURCE],
  ['CRLF', SOURCE.replaceAll('\n', '\r\n')],
])('with %s', (_title, source) => {
  const { code, map } = compile(source, 'a.js')
  const trace = new TraceMap(map.toString())
  const lineOf = (word) => originalPositionFor(trace, placeOf(word, code)).line

  it.each(CALLED)('a stack frame in %s() has its own line and column', (word) => {
    expect(originalPositionFor(trace, placeOf(word, code))).toMatchObject(placeOf(word, source))
  })

  it.each(CALLED)('a breakpoint at %s() is on the line that calls it', (word) => {
    const found = generatedPositionFor(trace, { source: 'a.js', ...placeOf(word, source), bias: LEAST_UPPER_BOUND })
    expect(found.line).toBe(placeOf(word, code).line)
  })

  it('a missing case is reported at its match', () => {
    expect(lineOf('noCase(tag')).toBe(placeOf('1 + match', source).line)
  })

  it("every line of a case maps within that case, so coverage marks no other's", () => {
    const from = placeOf("case 'two'", code).line
    const lines = code.split('\n').slice(from - 1, placeOf("case 'three'", code).line - 1)
    const mapped = lines.map(
      (text, at) => originalPositionFor(trace, { line: from + at, column: text.search(/\S/) }).line,
    )
    expect(mapped).toEqual([7, 7, 8, 9, 9])
  })
})
