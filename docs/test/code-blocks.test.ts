import { rmSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { stage } from '../scripts/stage.ts'
import { compile } from './compile.ts'
import { pagesIn, readPage } from './pages.ts'
import { run } from './run.ts'

const blocks = pagesIn().flatMap((page) =>
  readPage(page).blocks.map(({ isTyped, code, line }) => ({
    title: `${page}:${line}`,
    path: `${page.replace(/\W/g, '-')}-${line}.${isTyped ? 'ts' : 'js'}`,
    code,
  })),
)

/** The lines that a block says it prints: a comment after `console.log(...)`, on its line or the next. */
const promisedOutput = (code: string) =>
  [...code.matchAll(/console\.log\(.*\)(?: |\n *)\/\/ (.*)/g)].map((found) => found[1])

let folder: string
let problemsIn: ReturnType<typeof compile>

beforeAll(() => {
  const sources = new Map(blocks.map(({ path, code }) => [path, code]))
  folder = stage(sources)
  problemsIn = compile(sources)
})
afterAll(() => rmSync(folder, { recursive: true }))

describe.each(blocks.map((block) => [block.title, block] as const))('%s', (_title, { path, code }) => {
  it('type-checks', () => expect(problemsIn(path)).toEqual([]))

  it('runs, and prints what its comments say', () => {
    const { status, stdout, stderr } = run(folder, path)
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
    let rest = stdout.split('\n')
    for (const line of promisedOutput(code)) {
      expect(rest).toContain(line)
      rest = rest.slice(rest.indexOf(line!) + 1)
    }
  })
})

describe('the checks themselves', () => {
  it('find blocks and their promised output, at the root and in packages', () => {
    const promising = blocks.filter(({ code }) => promisedOutput(code).length > 0).map(({ title }) => title)
    expect(promising).toContainEqual(expect.stringMatching(/^README/))
    expect(promising).toContainEqual(expect.stringMatching(/^packages.visitor.README/))
  })

  it.each([
    ['wrong.ts', 'export const n: number = "1"', /line 1: Type 'string'/],
    ['wrong.js', 'Math.flor(1)', /line 1: Property 'flor'/],
    ['misquoted.ts', '// @ts-expect-error: missing case\nexport const n: number = "1"', /expected "missing case"/],
    ['unquoted.ts', '// @ts-expect-error\nexport const n: number = "1"', /expected ""/],
    ['unneeded.ts', '// @ts-expect-error: missing case\nexport const n = 1', /found no error/],
  ])('reject %s', (path, code, problem) => {
    expect(compile(new Map([[path, code]]))(path)).toEqual([expect.stringMatching(problem)])
  })
})
