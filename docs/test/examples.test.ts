import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { docs, exampleNames, exampleSources, examplesOn, stage, strategies } from '../scripts/stage.ts'
import { compile } from './compile.ts'
import { run } from './run.ts'

// Ten million numbers take 40 MB or more, so id-ranges would run out of memory if it ever held them.
const SMALL_HEAP = ['--max-old-space-size=24']

describe.each(strategies)('on %s', (strategy) => {
  const sources = exampleSources(strategy)
  let folder: string
  let problemsIn: ReturnType<typeof compile>

  beforeAll(() => {
    folder = stage(sources)
    problemsIn = compile(sources)
  })
  afterAll(() => rmSync(folder, { recursive: true }))

  it('the examples import that package and no other', () => {
    expect(new Set([...sources.values()].join().match(/@polykind\/[\w-]+/g))).toEqual(
      new Set([`@polykind/${strategy}`]),
    )
  })

  it.each([...sources.keys()])('%s type-checks, with the errors that it quotes', (path) => {
    expect(problemsIn(path)).toEqual([])
  })

  it.each(examplesOn(strategy))('%s runs', (name) => {
    expect(run(folder, `examples/${name}.ts`, SMALL_HEAP)).toMatchObject({ status: 0, stderr: '' })
  })
})

function escapesIn(source: string): string[] {
  const found: string[] = source.match(/@ts-(ignore|nocheck)/g) ?? []
  function visit(node: ts.Node) {
    const isCast = ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)
    if (isCast || ts.isNonNullExpression(node) || node.kind === ts.SyntaxKind.AnyKeyword) found.push(node.getText())
    node.forEachChild(visit)
  }
  visit(ts.createSourceFile('example.ts', source, ts.ScriptTarget.Latest, true))
  return found
}

it('no example has a cast, `any` or a non-null assertion', () => {
  expect(escapesIn('let a: any = [b as C, d!, 1 as const]')).toEqual(['any', 'b as C', 'd!'])
  expect(strategies.flatMap((strategy) => [...exampleSources(strategy).values()]).flatMap(escapesIn)).toEqual([])
})

it.each(exampleNames())('%s opens with its problem, and keeps its assertions below its solution', (name) => {
  const source = readFileSync(join(docs, 'examples', `${name}.ts`), 'utf8')
  const [solution, checks] = source.split('\n// ---- Checks ----\n')
  expect(source).toMatch(/^\/\/ [A-Z]/)
  expect(solution).not.toMatch(/\bassert[.(]|@ts-expect-error/)
  expect(checks).toMatch(/\bassert[.(]/)
})

it('the cookbook lists every example', () => {
  const cookbook = readFileSync(join(docs, 'cookbook.md'), 'utf8')
  expect(exampleNames().filter((name) => !cookbook.includes(`(examples/${name}.ts)`))).toEqual([])
})
