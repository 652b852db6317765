import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { afterAll, expect, test, vi } from 'vitest'
import { hasStyle, placesAdded, placesToEdit, styleSteps } from '../../src/measures/styles.ts'
import { stopBundler } from '../../src/runner/bundle.ts'
import { Workspace } from '../../src/runner/workspace.ts'
import { allEntrants, matrix } from '../../src/workloads/matrix.ts'
import { reader } from '../../src/workloads/reader/index.ts'
import { example } from '../../src/workloads/reader/problem.ts'
import { runnable } from '../../src/workloads/reader/runnable.ts'
import { asTypeScript, listing } from '../../src/workloads/reader/source.ts'

vi.setConfig({ testTimeout: 120_000 })

const entrants = allEntrants()
const entrantOf = (wanted) => entrants.find(({ id }) => id === wanted)
// Beside this file, so that the packages are found by their names.
const directory = mkdtempSync(fileURLToPath(new URL('.listings-', import.meta.url)))
afterAll(() => rmSync(directory, { recursive: true }))

/** Every listing that a report could show. */
const listings = matrix('quick', [reader])
  .filter(({ workload }) => !workload.id.endsWith('-first'))
  .flatMap(({ workload, contenders }) => {
    const [start, way] = workload.id.split('-')
    const packages = contenders.map(entrantOf).filter(({ strategy }) => strategy)
    return packages.map((entrant) => ({
      start,
      entrant,
      path: join(directory, `${workload.id}-${entrant.strategy}`),
      source: listing(example(start), entrant, way),
    }))
  })

test('every listing prints the right total', async () => {
  expect(listings.length).toBeGreaterThan(30)
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  for (const { start, entrant, path, source } of listings) {
    writeFileSync(`${path}.mjs`, runnable(source, entrant))
    await import(`${path}.mjs`)
    // A circle of radius 2 and a rectangle of 2 by 3, or the text '2' and the date 2.
    expect(log.mock.calls.splice(0), path).toEqual([[start === 'untagged' ? 3 : 4 * Math.PI + 6]])
  }
  log.mockRestore()
})

test('every listing compiles strictly', () => {
  for (const { path, source } of listings) writeFileSync(`${path}.mts`, asTypeScript(source))
  const options = { strict: true, noEmit: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext }
  const program = ts.createProgram(
    listings.map(({ path }) => `${path}.mts`),
    options,
  )
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
  expect(errors).toEqual([])
})

test('places are runs of added lines, and a changed line is refused', () => {
  expect(placesAdded('a\nb\nc', 'a\nx\ny\nb\nc\nz')).toBe(2)
  expect(() => placesAdded('a\nb', 'a\nB')).toThrow('changed')
})

test('with 4 kinds and 3 operations, methods make a kind cheap to add, and every other style an operation', () => {
  const places = entrants.filter(hasStyle).map((entrant) => [entrant.id, Object.values(placesToEdit(entrant))])
  expect(Object.fromEntries(places)).toMatchObject({
    // The union or the family, and each operation.
    switch: [4, 1],
    'union-dispatch': [4, 1],
    visitor: [4, 1],
    // The class; the interface and each class.
    methods: [1, 5],
    // The interface and the class too.
    accept: [5, 1],
  })
})

test('a style is measured by running, bundling and compiling its program', async () => {
  const workspace = new Workspace(new AbortController().signal)
  const bench = { engine: { name: 'Node', path: process.execPath }, workspace, results: { notes: [] } }
  try {
    for (const step of styleSteps(['methods', 'type-erasure', 'typed-function'].map(entrantOf), bench)) await step.run()
  } finally {
    workspace.dispose()
    await stopBundler()
  }
  const { notes, styles } = bench.results
  expect(notes).toEqual([])
  expect(styles).toMatchObject([
    { frames: 0, survives: [], missingCase: expect.stringContaining("'Rect' incorrectly implements") },
    { missingCase: expect.stringContaining('rect') },
    { survives: ['JSON', 'structuredClone', 'spread'], missingCase: null },
  ])
  const [methods, erasure, typed] = styles
  expect(Math.min(erasure.frames, typed.frames)).toBeGreaterThan(0)
  // A handle is one more object.
  expect(erasure.memberBytes).toBeGreaterThan(methods.memberBytes + 16)
  expect(methods.minifiedBytes).toBeLessThan(erasure.gzippedBytes)
})
