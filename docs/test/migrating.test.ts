// Each row of the tables in migrating.md is compiled and run, in ts-pattern and in Polykind.
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { docs, stage } from '../scripts/stage.ts'
import { compile } from './compile.ts'
import { parsePage } from './pages.ts'

const page = readFileSync(join(docs, 'migrating.md'), 'utf8')

function rowsUnder(heading) {
  const section = page.split(`### ${heading}\n`)[1].split('\n#')[0]
  return [...section.matchAll(/^\| (.+?) +\| `(.+?)` +\| `(.+?)` +\|$/gm)].map(([, use, theirs, ours]) => ({
    use,
    theirs,
    ours: ours.replaceAll('\\|', '|'),
  }))
}

const wholeRows = rowsUnder('Whole matches')
const patternRows = rowsUnder('Patterns').map(({ use, theirs, ours }) => ({
  use,
  theirs: `match(box).with({ held: ${theirs} }, a).otherwise(b)`,
  ours: `match(box, [{ held: ${ours} }, a], b)`,
}))
const rows = [...wholeRows, ...patternRows].map((row, at) => ({ ...row, at }))

const IMPORTS = {
  theirs: "import { isMatching, match, P } from 'ts-pattern'",
  ours: "import { absent, anyOf, exhaustive, match, matches, when } from '@polykind/union-dispatch'",
}
const TYPES = {
  given: 'key: Key; job: Job; post: Post; reply: Reply; step: Step',
  grown: `key: Key | 'new'; job: Job | { kind: 'new' }; post: Post | { body: { type: 'new' } }; reply: Reply | 0; step: Step | ['new']`,
}
const pathOf = (side, types, { at }) => `${side}-${types}-${at}.ts`
const moduleOf = (side, types, row) => `${IMPORTS[side]}
${parsePage(page).blocks[0].code}
const [a, b, c] = [() => 'a', () => 'b', () => 'c']
export default ({ key, job, post, reply, step, box }: { ${TYPES[types]}; box: { held?: unknown } }) => ${row[side]}`

const leaf = fc.constantFrom(0, 1, 2, 3, '', 'a', 'ab', null, undefined, true)
const leaves = fc.array(fc.oneof(leaf, fc.constantFrom(1, 'a')), { maxLength: 2 })
const held = fc.oneof(
  leaf,
  leaves,
  fc.record({ a: fc.constantFrom(1, 2), b: leaf }),
  leaves.map((items) => new Set(items)),
  leaves.map((items) => new Map(items.entries())),
  // It has no `stack`, a hidden field that P.record would test and Object.values would not.
  fc.constant(Object.create(Error.prototype)),
)
const inputs = fc.record({
  key: fc.constantFrom('up', 'down', 'quit'),
  job: fc.constantFrom({ kind: 'idle' }, { kind: 'busy', id: 1 }, { kind: 'busy', id: 2 }),
  post: fc.constantFrom({ body: { type: 'text', text: 'Hi' } }, { body: { type: 'img', src: 'a.png' } }),
  reply: fc.constantFrom('', 'null', null, { rows: [] }, { rows: ['a'] }),
  step: fc.constantFrom(['neg', 1], ['add', 1, 2]),
  box: fc.record({ held }, { requiredKeys: [] }),
})
const samples = fc.sample(inputs, { seed: 1729, numRuns: 2000 })

let folder, problemsIn
beforeAll(() => {
  const sources = new Map()
  for (const side of ['theirs', 'ours']) {
    for (const row of rows) sources.set(pathOf(side, 'given', row), moduleOf(side, 'given', row))
    for (const row of rows.slice(0, wholeRows.length))
      sources.set(pathOf(side, 'grown', row), moduleOf(side, 'grown', row))
  }
  folder = stage(sources)
  problemsIn = compile(sources)
})
afterAll(() => rmSync(folder, { recursive: true }))

it('finds every row', () => expect(rows).toHaveLength(page.match(/^\|.*`/gm).length))

it.each(rows)('$use: both compile, and agree on random input', async (row) => {
  const paths = ['theirs', 'ours'].map((side) => pathOf(side, 'given', row))
  expect(paths.flatMap(problemsIn)).toEqual([])
  const [theirs, ours] = await Promise.all(paths.map((path) => import(join(folder, path.replace(/ts$/, 'js')))))
  const expected = samples.map(theirs.default)
  expect(samples.map(ours.default)).toEqual(expected)
  if (row.use !== 'A return type') expect(new Set(expected.map((one) => JSON.stringify(one))).size).toBeGreaterThan(1)
})

it.each(rows.slice(0, wholeRows.length))('$use: when the types gain a member, both compile or neither', (row) => {
  const [theirs, ours] = ['theirs', 'ours'].map((side) => problemsIn(pathOf(side, 'grown', row)).length > 0)
  expect(ours).toBe(theirs)
  if (row.theirs.endsWith('.exhaustive()')) expect(ours).toBe(true)
})
