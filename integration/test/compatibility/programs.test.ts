// What ran on the first release runs on today's builds.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, inject, it } from 'vitest'
import { root, strategies } from '../../support/repository.ts'
import { run } from '../../support/run.ts'

const release = inject('release')
const node = (...args) => run(release, process.execPath, ...args)

let scripts = 0

/** Runs a module's text, and gives the JSON on its last line of output. */
async function evaluate(source) {
  const script = join(release, `script-${scripts++}.js`)
  writeFileSync(script, source)
  // These programs end too soon for the optimiser to pay for its work.
  return JSON.parse((await node('--no-opt', script)).trim().split('\n').at(-1))
}

const conform = (specifier) =>
  evaluate(`
    import { conform } from './packages/conformance/src/index.js'
    import * as strategy from '${specifier}'
    const { checks } = conform(strategy)
    const failures = checks.filter(({ passed }) => !passed)
    console.log(JSON.stringify({ checks: checks.length, failures, served: strategy.served }))`)

const RELEASED_CHECKS = 414

describe.concurrent("the release's conformance suite", () => {
  it.each(strategies)('passes on %s', async (name) => {
    expect(await conform(`@polykind/${name}`)).toEqual({ checks: RELEASED_CHECKS, failures: [] })
  })

  it("passes on the release's fifth strategy, with today's kit", async () => {
    expect(await conform('./packages/conformance/example/boxes.js')).toEqual({ checks: RELEASED_CHECKS, failures: [] })
  })

  it("passes on a strategy that generates code with today's kit", async () => {
    const { served, ...result } = await conform('./packages/conformance/example/chains.js')
    expect(result).toEqual({ checks: RELEASED_CHECKS, failures: [] })
    for (const helper of ['generate', 'branchingPath', 'methodFor', 'source'])
      expect(served[helper], helper).toBeGreaterThan(0)
  })
})

// Each example asserts its own results. They share a process, since starting one for each would take most of the time.
it.concurrent.each(strategies)("the release's examples run on %s", async (name) => {
  const examples = readdirSync(join(release, 'on', name, 'examples')).filter((file) => file.endsWith('.js'))
  expect(examples).toHaveLength(27)
  const outcomes = await evaluate(`
    const outcomes = {}
    for (const file of ${JSON.stringify(examples)})
      outcomes[file] = await import('./on/${name}/examples/' + file).then(() => 'ran', (error) => error.stack)
    process.on('exit', () => console.log(JSON.stringify(outcomes)))`)
  expect(outcomes).toEqual(Object.fromEntries(examples.map((file) => [file, 'ran'])))
})

it.concurrent("polykind report opens the release's results.json, and keeps it whole", async () => {
  const read = (path) => readFileSync(join(release, path), 'utf8')
  await node(join(root, 'benchmarks/bin/polykind.js'), 'report', 'docs/report/results.json', '--out', 'drawn')
  const stored = JSON.parse(read('docs/report/results.json'))
  expect(JSON.parse(read('drawn/results.json'))).toEqual(stored)
  for (const page of ['drawn/report.md', 'drawn/report.html']) {
    for (const text of [...strategies, stored.engines[0].version]) expect(read(page), page).toContain(text)
  }
})
