import { parseSync } from 'oxc-parser'
import { expect, it, vi } from 'vitest'
import { compile } from '../src/index.ts'
import { IMPORT } from './run.ts'

vi.mock('oxc-parser', { spy: true })

it.each([
  ['match(x, table)', 'the table `table` is not written out'],
  ['match(x, {})', 'the table is empty'],
  ['match(x, { ...cases })', 'it has a spread'],
  ['match(x, { get a() { return f } })', 'it has a getter or a setter'],
  ['match(x, { a: () => 1, a: () => 2 })', 'the table names `a` twice'],
  ["match(x, { 1: () => 1, '1': () => 2 })", 'the table names `1` twice'],
  ["match(x, { a: () => 1, [anyOf('a', 'b')]: () => 2 })", 'the table names `a` twice'],
  ["match(x, { [anyOf('_')]: () => 1 })", '`anyOf` refuses these names'],
  ['match(x, { __proto__: () => 1 })', '`__proto__:` sets a prototype'],
  ['match(x, { NaN: () => 1 })', 'a `switch` cannot test for this key'],
  ['match(x, { [Op.Push]: () => 1 })', '`Op.Push` is no literal, nor a constant or an enum member of this file'],
  ['match(x, field, { a: () => 1 })', '`field` is no literal, nor a constant or an enum member of this file'],
  ['match(x, { a: onA })', 'the handler `onA` is not written out, nor a function of this file'],
  ['match(x, { a: f }); let f = () => 1; f = 2', 'the handler `f` is not written out, nor a function of this file'],
  ['match(x, { a() { return super.a } })', 'a method uses `super`'],
  ['match([x, y], { a: { _: () => 1 }, _: { b: () => 2 } })', 'the table is ambiguous for (a, b)'],
  ["match([x, y], 'length', { 2: () => 1 })", 'the array may have a tag of its own'],
  ['match([...all], { a: { a: () => 1 } })', 'an array has a spread or a hole'],
  ['match(...all)', 'its arguments have a spread'],
  ['match?.(x, {})', 'it is called with `?.`'],
  ['match(x, {}); eval(code)', 'the file uses `eval`'],
  ['when(branch, () => 1)', 'the branch `branch` is not written out as a pair'],
  ['when([undefined, () => 1], () => 2)', 'a test of `when` is `undefined`'],
  ['matches({ name: /a/ })', 'the pattern `/a/` is not written out, nor a function or a constant of this file'],
  ['matches({ a: 1, a: 2 })', 'a pattern has the key `a` twice'],
  ['match.call(null, x, {})', '`match` is used as a value, and not called'],
  ["import('polykind/visitor')", 'the package is not loaded by an `import` declaration'],
  ["require('@polykind/visitor')", 'the package is not loaded by an `import` declaration'],
])('leaves %s', (use, reason) => {
  const code = `${IMPORT}\n  ${use}`
  expect(compile(code, 'a.js')).toEqual({ code, map: null, skipped: [{ line: 3, column: 3, reason }] })
})

it.each([
  "export { match as choose } from '@polykind/union-dispatch'",
  "export * from 'polykind/union-dispatch'",
  `${IMPORT}export { when }`,
])('reports a re-export: %s', (code) => {
  expect(compile(code, 'a.ts')).toMatchObject({ code, skipped: [{ reason: expect.stringContaining('re-exported') }] })
})

it('leaves a use in a namespace, which may see names from another block', () => {
  const code = `${IMPORT}namespace A { export const match = f }\nnamespace A { match(x, { a: () => 1 }) }`
  expect(compile(code, 'a.ts')).toMatchObject({ code, skipped: [{ line: 3 }] })
})

it.each([
  ['a syntax error', `${IMPORT}match(x, { a: () => 1 }`],
  ['a name declared twice', `${IMPORT}when((a) => { let a })`],
  ['another library', "import { match } from 'ts-pattern'\nmatch(x, { a: () => 1 }) // '@polykind/visitor'"],
  ['an import of types', "import type { match } from '@polykind/union-dispatch'\nlet f: typeof match"],
])('says nothing of %s', (_title, code) => {
  expect(compile(code, 'a.ts')).toEqual({ code, map: null, skipped: [] })
})

it('compiles the uses beside and inside one that it leaves, and keeps the import for that', () => {
  const { code, skipped } = compile(`${IMPORT}match(x, { ...rest, a: (a) => match(a.b, { b: () => 1 }) })`, 'a.js')
  expect(skipped).toHaveLength(1)
  expect(code).toMatch(/^import \{ match, exhaustive, .*match\(x, .*switch/s)
})

it('refuses what is no text', () => {
  expect(() => compile(Buffer.from(IMPORT), 'a.js')).toThrow('both as strings')
})

it('parses only a file that names a package', () => {
  parseSync.mockClear()
  compile("import { match } from './polykind.ts'", 'a.js')
  expect(parseSync).not.toHaveBeenCalled()
  compile(IMPORT, 'a.js')
  expect(parseSync).toHaveBeenCalledOnce()
})

it('leaves a file that is too deep to walk', () => {
  const code = `${IMPORT}when(() => 1${' + 1'.repeat(5000)})`
  expect(compile(code, 'a.js')).toMatchObject({ code, skipped: [{ reason: 'the file is nested too deeply' }] })
})
