import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, expect, test, vi } from 'vitest'
import { exitStatus, keepingResults } from '../../src/cli/run-compare.ts'
import { releaseEntrants, STRATEGIES } from '../../src/contenders/index.ts'
import { readTagged } from '../../src/input/index.ts'
import { strategyModule } from '../../src/locations.ts'
import { failuresOf, parseResults, rankedStrategies, stringifyResults } from '../../src/results/index.ts'
import { extrasOf, NO_EXTRAS } from '../../src/runner/plan.ts'
import { run } from '../../src/runner/run.ts'
import { Workspace } from '../../src/runner/workspace.ts'
import { allEntrants } from '../../src/workloads/matrix.ts'
import { call, grouped, pass } from '../../src/workloads/synthetic/calls.ts'
import { planFile } from '../../src/workloads/user/file.ts'
import { digest } from '../../src/workloads/user/inspect.ts'
import { USUAL } from '../../src/workloads/workload.ts'
import { resultsWith } from './made-up.ts'

const workspace = new Workspace(new AbortController().signal)
afterAll(() => workspace.dispose())

const engine = { id: 'node', name: 'Node', version: '0', path: process.execPath }
const small = { ...USUAL, kinds: 4, members: 1000 }

/** A workload that is quick to time, since it is timed once. */
const once = { ...pass, id: 'once', program: (...given) => ({ ...pass.program(...given), timing: 'once' }) }

function measure(cells, more = {}) {
  const plan = { mode: 'quick', rounds: 1, entrants: allEntrants(), extras: NO_EXTRAS, conformance: [], notes: [] }
  return run({ ...plan, engines: [{ engine, cells }], ...more }, workspace, { write() {} })
}

const outcomes = ({ cells }) =>
  cells.flatMap((cell) => cell.measurements.map(({ failure, samples }) => failure ?? samples.length))

/** The entrants, with some strategies' modules changed by the given source. */
function entrantsWith(changes) {
  return allEntrants((name) => {
    const real = strategyModule(name)
    if (!changes[name]) return real
    const source = `import * as real from '${real}'\nexport * from '${real}'\n${changes[name]}`
    return pathToFileURL(workspace.write(`changed-${name}.mjs`, source)).href
  })
}

test('each program gets a sample in each round, and cells share the same program', async () => {
  const cells = [
    { workload: call, ...small, contenders: ['switch'] },
    { workload: pass, ...small, contenders: ['switch', 'visitor'] },
  ]
  const results = await measure(cells, { rounds: 2 })
  const samples = results.cells.map((cell) =>
    Object.fromEntries(cell.measurements.map((each) => [each.contender, each.samples])),
  )
  expect(samples[1].visitor).toHaveLength(2)
  expect(samples[1].switch).toEqual(samples[0].switch)
  expect(results.statistic).toBe('mean')
  expect(exitStatus(results)).toBe(0)
  expect(parseResults(stringifyResults(results)).cells).toEqual(results.cells)
})

test('a wrong checksum, a crash and a broken rule each mark a strategy, and fail the run', async () => {
  const entrants = entrantsWith({
    'vtable-classes': 'export const collection = (family, values) => real.collection(family, values.slice(1))',
    'type-erasure': 'process.exit(7)',
  })
  const contenders = ['union-dispatch', 'vtable-classes', 'type-erasure', 'switch']
  const results = await measure([{ workload: pass, ...small, contenders }], { entrants })
  expect(Object.fromEntries(failuresOf(results))).toEqual({
    'vtable-classes': expect.stringMatching(/failed in pass: checksum [\d.]+, expected [\d.]+$/),
    'type-erasure': expect.stringContaining('it exited with status 7'),
  })
  expect(rankedStrategies(results).map(({ id }) => id)).toEqual(['union-dispatch'])
  expect(exitStatus(results)).toBe(1)

  const unconforming = await measure([], { entrants, conformance: ['type-erasure'] })
  expect(Object.fromEntries(failuresOf(unconforming))).toEqual({ 'type-erasure': 'failed conformance' })
  expect(exitStatus(unconforming)).toBe(1)
})

test("generated code is forbidden, except to a release's entry for Node, which runs only what it has", async () => {
  for (const name of STRATEGIES) {
    mkdirSync(join(workspace.directory, 'old/packages', name, 'dist'), { recursive: true })
    workspace.write(`old/packages/${name}/package.json`, '{ "version": "0.0.1" }')
    for (const entry of ['index', 'node']) {
      workspace.write(
        `old/packages/${name}/dist/${entry}.mjs`,
        `export * from '${strategyModule(name)}'\nnew Function('')`,
      )
    }
  }
  const entrants = [
    ...entrantsWith({ visitor: "new Function('')" }),
    ...(await releaseEntrants(join(workspace.directory, 'old'))),
  ]
  const contenders = ['visitor', 'visitor/release']
  const results = await measure(
    [once, { ...once, id: 'later', needs: 'later' }].map((workload) => ({ workload, ...small, contenders })),
    { entrants },
  )
  const refused = expect.stringContaining('Code generation from strings disallowed')
  expect(outcomes(results)).toEqual([refused, 1, refused])
  expect(results.contenders[1]).toMatchObject({ role: 'release', version: '0.0.1' })
})

test('further rounds go to what the advice or an open target needs, and only while there is time', async () => {
  // A made-up `grouped`, whose target is held to `per-kind`: visitor is far ahead, and type-erasure behind.
  const program = (_, { id }) => ({
    source: `// ${id}\nexport default () => ({ pass: () => 1 })`,
    units: { visitor: 1e9, 'per-kind': 1, 'type-erasure': 1e-9 }[id],
    timing: 'once',
  })
  const judged = {
    workload: { ...grouped, program },
    ...USUAL,
    contenders: ['type-erasure', 'visitor', 'per-kind'],
  }
  const cells = [judged, { workload: once, ...small, contenders: ['union-dispatch', 'visitor'] }]
  const advises = (cell, id) => cell.workload === once && id === 'visitor'
  expect(outcomes(await measure(cells, { further: { budgetSeconds: 1000, advises } }))).toEqual([3, 1, 3, 1, 10])
  expect(outcomes(await measure(cells, { further: { budgetSeconds: 0, advises } }))).toEqual([1, 1, 1, 1, 1])
})

test('the memory measure sees what a collection keeps, and sizes and types are measured', async () => {
  const entrants = entrantsWith({
    visitor: `export function collection(...parameters) {
      const members = real.collection(...parameters)
      const add = members.add.bind(members)
      const leaked = []
      members.add = (value) => (leaked.push(Array(50).fill(0)), add(value))
      return members
    }`,
  })
  const [operation] = extrasOf('check').bundles.filter(({ id }) => id === 'operation')
  const sized = ['union-dispatch', 'switch', 'ts-pattern']
  const entry = () => ({ source: 'export default (input) => input * 2', input: 21 })
  const extras = {
    memory: ['visitor'],
    quantities: [{ id: 'answer', title: 'Answer', unit: 'things', contenders: ['switch'], entry }],
    bundles: [{ ...operation, contenders: sized }],
    types: ['union-dispatch', 'switch'],
    // This checks types too, in the same folder.
    styles: ['switch'],
  }
  const { memory, quantities, bundles, typeChecks } = await measure([], { entrants, extras })
  expect(memory[0].collectionBytes).toBeGreaterThan(200)
  expect(quantities).toMatchObject([{ id: 'answer', engine: 'node', contender: 'switch', value: 42 }])
  expect(bundles.map(({ contender }) => contender)).toEqual(sized)
  for (const { minifiedBytes, gzippedBytes } of bundles) expect(gzippedBytes).toBeLessThan(minifiedBytes)
  expect(typeChecks).toMatchObject(
    extras.types.map((contender) => ({ contender, kinds: 30, samples: [expect.any(Number)] })),
  )
  expect(typeChecks[0].instantiations).toBeGreaterThan(900)
})

test("a file's tags and fields stay data in the generated programs", async () => {
  const tags = ['</script>', '_', '__proto__', '"); process.exit(9); ("', '`${x}`\u2028', 1, '1', true]
  const objects = Array.from({ length: 80 }, (_, i) => ({
    'my "tag"': tags[i % tags.length],
    'a]b': 'x'.repeat(i % 3),
  }))
  const input = await readTagged(workspace.write('odd.json', JSON.stringify(objects)), { tag: 'my "tag"' })
  const { cells, userData } = planFile(input)
  const [grouped, first] = cells.filter(({ workload }) => /grouped|grouping/.test(workload.id))
  const rivals = ['switch', 'int-switch', 'table', 'per-kind']
  expect(grouped.contenders).toEqual(expect.arrayContaining(rivals))
  const results = await measure([{ ...first, contenders: ['vtable-classes', 'union-dispatch/live', ...rivals] }])
  expect(outcomes(results)).toEqual([1, 1, 1, 1, 1, 1])
  expect(userData).toMatchObject({ source: 'file', total: 80, sampled: 80, kinds: { length: 8 } })
})

test('a digest ignores the order of results and of fields, and nothing else', () => {
  expect(digest([1, { a: 1n, b: 2 }])).toBe(digest([{ b: 2, a: 1n }, 1]))
  expect(digest([{ a: new Set([1]) }])).not.toBe(digest([{ a: new Set([2]) }]))
})

test('results are kept when the report cannot be drawn, and only then', async () => {
  const [results, out] = [resultsWith({}), join(workspace.directory, 'out')]
  await keepingResults(results, out, async () => {})
  expect(readdirSync(out)).toEqual([])

  const complain = vi.spyOn(console, 'error').mockImplementation(() => {})
  await expect(keepingResults(results, out, () => Promise.reject(new Error('no ink')))).rejects.toThrow('no ink')
  const kept = join(out, readdirSync(out)[0])
  expect(parseResults(readFileSync(kept, 'utf8'))).toEqual(results)
  expect(complain).toHaveBeenCalledWith(expect.stringContaining(kept))
  complain.mockRestore()
})
