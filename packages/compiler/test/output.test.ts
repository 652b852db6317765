import { build } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { compile } from '../src/index.ts'
import { IMPORT } from './run.ts'

const compiled = (code, filename = 'a.ts') => compile(IMPORT + code, filename).code
const afterImport = (code) => compiled(code).replace(/.*\n/, '')

it('a table that is returned is a switch', () => {
  expect(
    afterImport(`function area(shape: Shape) {
  return match(shape, {
    // Round
    circle: (c) => Math.PI * c.r ** 2,
    _: () => 0, // Flat
    [anyOf('rect', 'square')]: ({ w, h }: Rect) => {
      if (w < 0) return 0
      return w * h
    },
  })
}`),
  ).toMatchInlineSnapshot(`
    "function area(shape: Shape) {
      const tag = typeof shape === 'object' && shape !== null ? shape.kind : shape;
      if (typeof tag !== 'string') checkTag(shape, 'kind', tag);
      switch (tag) {
        // Round
        case 'circle': {
          const c = shape;
          return Math.PI * c.r ** 2;
        }
        case 'rect': case 'square': {
          const { w, h } = shape;
          if (w < 0) return 0
          return w * h
        }
        // Flat
        default: {
          return 0;
        }
      }
    }"
  `)
})

it('branches are ifs', () => {
  expect(
    afterImport(
      `const size = when([{ r: 0 }, () => 'dot'], [(c, zoom) => c.r * zoom > 9, () => 'big'], () => 'small')`,
    ),
  ).toMatchInlineSnapshot(`
    "const size = (value, other) => {
      let data;
      if (typeof value === 'object' && value !== null && (data = value[dataKey] ?? value).r === 0) {
        return 'dot';
      }
      if (value.r * other > 9) {
        return 'big';
      }
      return 'small';
    }"
  `)
})

it('a use inside an expression makes no function', () => {
  expect(afterImport(`for (const s of all) total += match(s, { circle: (c) => c.r, rect: ({ w }) => w })`))
    .toMatchInlineSnapshot(`
    "for (const s of all) {
      let tag, w_2;
      total += (
        tag = typeof s === 'object' && s !== null ? s.kind : s,
        typeof tag === 'string' || checkTag(s, 'kind', tag),
        tag === 'circle' ? s.r :
        tag === 'rect' ? ({ w: w_2 } = s, w_2) :
        noCase(tag, ['circle', 'rect'])
      )
    }"
  `)
})

it('a hashbang and directives stay first', () => {
  const start = `#!/usr/bin/env node\n'use client'\n`
  const { code } = compile(
    `${start}const f = (x) => {\n'use memo'\nreturn 1 + match(x, { a: () => 1 }) }\n${IMPORT}`,
    'a.js',
  )
  expect(code).toMatch(/^#!.*\n'use client'\nconst f = \(x\) => \{\n'use memo'\nlet tag;/)
})

it('a handler with a directive stays a function', () => {
  expect(compiled(`match(x, { a: () => { 'use server' } })`)).toContain(`(() => { 'use server' })(value)`)
})

it('comments stay, wherever they are, but a mark of purity does not move to another call', () => {
  const source = `import { /* 1 */ match } from 'polykind/union-dispatch' // 2
    const f = (x) => /* 3 */ match( // 4
      x /* 5 */, { /* 6 */ a /* 7 */: (/* 8 */) => // 9
      /* @__PURE__ */ g(/* 10 */), // 11
      /* 12 */ }) // 13`
  const { code } = compile(source, 'a.js')
  const numbers = [...code.matchAll(/\/[*/] (\d+)/g)].map((found) => Number(found[1]))
  expect(numbers.sort((one, other) => one - other)).toEqual(Array.from({ length: 13 }, (_, at) => at + 1))
  expect(code).toContain('return g(')
})

it.each([
  ['C:\\app\\src\\a.ts', 'const f = <T>(x: T) => match(<any>x, { a: () => 1 })', 'C:/app/src/a.ts'],
  ['\\\\?\\C:\\app\\a.tsx', 'match(x as T, { a: () => <p /> })', '//?/C:/app/a.tsx'],
  ['/app/a.mts?v=1.js', 'match(x as T, { a: () => 1 })', '/app/a.mts'],
  ['/app/a.js', 'match(x, { a: () => <p /> })', '/app/a.js'],
  ['/app/A.vue?vue&type=script&lang.ts', 'match(x as T, { a: () => 1 })', '/app/A.vue'],
])('reads %s in its language', (id, use, source) => {
  const { code, map } = compile(IMPORT + use, id)
  expect(code).toContain('switch')
  expect(map.sources).toEqual([source])
})

describe('a bundle', () => {
  async function bundle(contents) {
    const stdin = { contents, resolveDir: import.meta.dirname }
    return (await build({ stdin, bundle: true, format: 'esm', minify: true, write: false })).outputFiles[0].text
  }

  it('holds the errors of a table, and none of the run time', async () => {
    const source = `${IMPORT}export const f = (x) => match(x, { a: when([{ n: 1 }, () => 1], () => 2) })`
    const [before, after] = [await bundle(source), await bundle(compile(source, 'a.js').code)]
    expect(after).toContain('MISSING_CASE')
    for (const code of ['BAD_DEFINITION', 'AMBIGUOUS_CASE']) {
      expect(before).toContain(code)
      expect(after).not.toContain(code)
    }
    expect(after.length).toBeLessThan(before.length / 2)
  })
})

it('a mark of purity goes with the call that it was for', () => {
  expect(afterImport('export const f = /* @__PURE__ */ when(() => 1)')).toMatch(/^export const f = \(value\) =>/)
})

it("keeps an import that a parameter's decorator still needs", () => {
  const code = compiled('class C { m(@Check(matches({ a: 1 })) x) { return when(() => 1) } }')
  expect(code).toMatch(/^import \{ matches, exhaustive \}.*matches\(/s)
})
