// What ran on either release runs on today's builds.
import { readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { describe, expect, inject, it } from 'vitest'
import { root, strategies } from '../../support/repository.ts'
import { run } from '../../support/run.ts'
import { modulesIn, releases } from './releases.ts'

let scripts = 0

describe.concurrent.each(releases.map((each) => [each.commit, each]))('%s', (commit, release) => {
  const folder = join(inject('unpacked'), commit)
  const node = (...args) => run(folder, process.execPath, ...args)

  /** Runs a module's text, and gives the JSON on its last line of output. */
  async function evaluate(source) {
    const script = join(folder, `script-${scripts++}.js`)
    writeFileSync(script, source)
    // These programs end too soon for the optimiser to pay for its work.
    return JSON.parse((await node('--no-opt', script)).trim().split('\n').at(-1))
  }

  /** The suite lists most rules once for each path. Only a strategy that generates code has two paths to check. */
  const conform = (specifier, generatesCode = false) =>
    evaluate(`
      import { plan } from './packages/conformance/src/plan.js'
      import * as strategy from '${specifier}'
      const rules = new Set()
      const failures = plan(strategy)
        .filter(({ rule }) => (rules.has(rule) ? ${generatesCode} : rules.add(rule)))
        .map((check) => check.run())
        .filter(({ passed }) => !passed)
      console.log(JSON.stringify({ rules: rules.size, failures, served: strategy.served }))`)

  it.each(strategies)('suite on %s', async (name) => {
    expect(await conform(`@polykind/${name}`)).toEqual({ rules: release.rules, failures: [] })
  })

  it("suite on the release's own fifth strategy", async () => {
    const { rules, failures } = await conform('./packages/conformance/example/boxes.js')
    expect(failures).toEqual([])
    expect(rules).toBeGreaterThan(200)
  })

  it(`suite on ${release.kitUser}, which uses the rest of the release's kit`, async () => {
    const generatesCode = release.kitUser === 'chains'
    const { served, ...result } = await conform(`./packages/conformance/example/${release.kitUser}.js`, generatesCode)
    expect(result).toEqual({ rules: release.rules, failures: [] })
    expect(Object.values(served).map((count) => count > 0)).toEqual([true, true, true, true])
  })

  // Each example asserts its own results. They share a process, since starting one for each would take most of the time.
  it.each(strategies)('examples on %s', async (name) => {
    const modules = modulesIn(join(folder, 'on', name, 'examples'))
    const portable = modules.filter((file) => dirname(file) === '.')
    const idiomatic = modules.filter((file) => basename(file) === `${name}.ts`)
    const examples = [...portable, ...idiomatic].map((file) => file.replace(/\.ts$/, '.js'))
    expect(portable).toHaveLength(release.examples)
    const outcomes = await evaluate(`
      const outcomes = {}
      for (const file of ${JSON.stringify(examples)})
        outcomes[file] = await import('./on/${name}/examples/' + file).then(() => 'ran', (error) => error.stack)
      process.on('exit', () => console.log(JSON.stringify(outcomes)))`)
    expect(outcomes).toEqual(Object.fromEntries(examples.map((file) => [file, 'ran'])))
  })

  it('results.json opens in polykind report, and stays whole', async () => {
    const read = (path) => readFileSync(join(folder, path), 'utf8')
    await node(join(root, 'benchmarks/bin/polykind.js'), 'report', 'docs/report/results.json', '--out', 'drawn')
    const stored = JSON.parse(read('docs/report/results.json'))
    expect(JSON.parse(read('drawn/results.json'))).toEqual(stored)
    for (const page of ['drawn/report.md', 'drawn/report.html']) {
      for (const text of [...strategies, stored.engines[0].version]) expect(read(page), page).toContain(text)
    }
  })
})
