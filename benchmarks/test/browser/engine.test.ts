import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { afterAll, expect, test, vi } from 'vitest'
import { identifyEngines } from '../../src/runner/engines/identify.ts'
import { NO_EXTRAS } from '../../src/runner/plan.ts'
import { run } from '../../src/runner/run.ts'
import { Workspace } from '../../src/runner/workspace.ts'
import { allEntrants } from '../../src/workloads/matrix.ts'
import { call, grouped } from '../../src/workloads/synthetic/calls.ts'
import { USUAL } from '../../src/workloads/workload.ts'

// Starting a browser is slow on a loaded machine.
vi.setConfig({ testTimeout: 180_000 })

const workspace = new Workspace(new AbortController().signal)
afterAll(() => workspace.dispose())

const onPath = (...names) =>
  names.find((name) => (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, name))))
const chromium =
  process.env.CHROMIUM_PATH ?? onPath('chromium-browser', 'google-chrome', 'google-chrome-stable') ?? 'chromium'
const firefox = onPath('firefox-esr', 'firefox')

const small = { ...USUAL, kinds: 4, members: 1000 }

/** A cell whose one pass gives `result`, which must be 1. */
function probe(id, result, more = {}) {
  const source = (entrant) =>
    `// ${entrant.id}\n${more.imports ?? ''}\nexport default () => ({ pass: () => ${result} })`
  const program = (_, entrant) => ({ source: source(entrant), units: 1, timing: 'once', expected: () => 1, ...more })
  return { workload: { ...call, id, program }, ...small, contenders: ['switch', 'table'] }
}

async function measuresOn(path, name) {
  const [engine] = await identifyEngines([path], workspace)
  const cells = [
    { workload: grouped, ...small, contenders: ['visitor', 'switch'] },
    probe('fresh', '(globalThis.runs = (globalThis.runs ?? 0) + 1)'),
    probe('minified', "Number(!String((longName) => longName).includes('longName') && crossOriginIsolated)"),
    probe('strict', "Function('return 1')()"),
    probe('lenient', "Function('return 1')() * 1", { generatesCode: true }),
    probe('node-only', '1', { imports: "import 'node:fs'" }),
  ]
  const plan = { mode: 'quick', rounds: 2, entrants: allEntrants(), extras: NO_EXTRAS, conformance: [], notes: [] }
  const results = await run({ ...plan, engines: [{ engine, cells }] }, workspace, { write() {} })

  expect(results.engines).toEqual([
    { id: expect.any(String), name, version: expect.stringMatching(/^\d+\./), browser: true },
  ])
  const outcomes = results.cells.map(({ measurements }) =>
    measurements.map((each) => each.failure ?? each.samples.length),
  )
  const both = (outcome) => [outcome, outcome]
  expect(outcomes).toEqual([
    both(2),
    both(2),
    both(2),
    both(expect.stringMatching(/Content Security Policy|CSP/)),
    both(2),
    both(expect.stringContaining('cannot be bundled for browsers')),
  ])
  for (const { samples } of results.cells[0].measurements) expect(Math.min(...samples)).toBeGreaterThan(0)
}

test('Chromium times minified programs, each afresh, under a strict CSP', () => measuresOn(chromium, 'Chromium'))

test.skipIf(!firefox)('Firefox does the same, where it is installed', () => measuresOn(firefox, 'Firefox'))
