import { basename } from 'node:path'
import { describe, expect, it } from 'vitest'
import { compile } from './compile.ts'
import { expectAsMarked, fixturesIn, here, LONGEST_ERROR } from './marks.ts'

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index)
const program = (tags: number, call: string) => `import { exhaustive, match } from '@polykind/union-dispatch'
  declare const value: ${upTo(tags)
    .map((k) => `{ kind: 'k${k}'; f${k}: number }`)
    .join(' | ')}
  export const result: number = ${call}`

const single = (keys: number[]) => program(200, `match(value, { ${keys.map((k) => `k${k}: (v) => v.f${k}`)} })`)
function pairs(isWritten: (a: number, b: number) => boolean) {
  const row = (a: number) => upTo(30).flatMap((b) => (isWritten(a, b) ? `k${b}: (a, b) => a.f${a} + b.f${b}` : []))
  return program(30, `match([value, value], { ${upTo(30).map((a) => `k${a}: { ${row(a)} }`)} })`)
}

/** Each has one mistake. That the compiler names it and nothing else shows that it has checked the rest. */
const large = {
  '200 tags less one': [single(upTo(199)), ['missing case: (k199)']],
  '200 tags less 198': [single(upTo(2)), ['missing case', 'missing case', 'missing case', 'and more']],
  '30 by 30 less one': [pairs((a, b) => a !== 17 || b !== 23), ['missing case: (k17, k23)']],
  'four values of 200 tags': [
    program(200, 'match([value, value, value, value], { k0: { k1: { k2: { k3: (a) => a.f0 } } } })'),
    ['missing case', 'missing case', 'missing case', 'and more'],
  ],
  'ten branches on 200 tags': [
    program(200, `match(value, ${upTo(10).map((k) => `[{ kind: 'k${k}' }, (v) => v.f${k}]`)}, exhaustive)`),
    ['missing case'],
  ],
}

describe('the types of match', { timeout: 120_000 }, () => {
  const fixtures = fixturesIn('matching')
  const problemsIn = compile({
    ...Object.fromEntries(fixtures.map((path) => [path, undefined])),
    ...Object.fromEntries(Object.entries(large).map(([name, [source]]) => [here(`${name}.ts`), source])),
  })

  for (const path of fixtures) it(basename(path), () => expectAsMarked(path, problemsIn(path)))

  it.each(Object.entries(large))('give one short error for %s', (name, [, texts]) => {
    const problems = problemsIn(here(`${name}.ts`))
    expect(problems).toHaveLength(1)
    const { text } = problems[0]
    expect(text.length).toBeLessThanOrEqual(LONGEST_ERROR)
    expect(text.match(/missing case|and more/g)).toHaveLength(texts.length)
    for (const expected of texts) expect(text).toContain(expected)
  })
})
