import { basename } from 'node:path'
import { describe, expect, it } from 'vitest'
import { compile } from './compile.ts'
import { expectAsMarked, fixturesIn, here, LONGEST_ERROR } from './marks.ts'

const strategies = ['union-dispatch', 'vtable-classes', 'type-erasure', 'visitor']
const portable = fixturesIn('portable')

function squareTable(size: number, without?: [number, number]) {
  const all = Array.from({ length: size }, (_, index) => index)
  const row = (a: number) =>
    all.filter((b) => a !== without?.[0] || b !== without[1]).map((b) => `k${b}: (a, b) => a.f${a} + b.f${b}`)
  return `import { family, kind, operation } from '@polykind/union-dispatch'
    const F = family('F', { ${all.map((k) => `k${k}: kind<{ f${k}: number }>()`)} })
    export const op = operation('op', F, F).returns<number>().cases({ ${all.map((a) => `k${a}: { ${row(a)} }`)} })`
}

describe.each(strategies)('the types of %s', { timeout: 120_000 }, (strategy) => {
  const native = here('native', `${strategy}.ts`)
  const [whole, holed] = [here('whole.ts'), here('holed.ts')]
  const fixtures = Object.fromEntries([...portable, native].map((path) => [path, undefined]))
  const problemsIn = compile({ ...fixtures, [whole]: squareTable(30), [holed]: squareTable(30, [17, 23]) }, strategy)

  for (const path of portable) it(basename(path), () => expectAsMarked(path, problemsIn(path)))

  it('its native idioms', () => expectAsMarked(native, problemsIn(native)))

  it.each([
    ['emitted/inferred.ts', { declaration: true }],
    ['emitted/isolated.ts', { declaration: true, isolatedDeclarations: true }],
  ])('%s with %o', (name, options) => {
    expectAsMarked(here(name), compile({ [here(name)]: undefined }, strategy, options)(here(name)))
  })

  it('compiles a table of 30 by 30 kinds', () => expect(problemsIn(whole)).toEqual([]))

  it('names the one cell taken out of it, and no other', () => {
    const problems = problemsIn(holed)
    expect(problems).toHaveLength(1)
    expect(new Set(problems[0]!.text.match(/missing case: \(.*?\)/g))).toEqual(new Set(['missing case: (k17, k23)']))
    expect(problems[0]!.text.length).toBeLessThanOrEqual(LONGEST_ERROR)
  })
})
