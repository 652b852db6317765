import { existsSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { transform } from 'esbuild'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { beforeAll, describe, expect, it } from 'vitest'
import { buildLibraries, consumersPrint, setups } from '../../support/library.ts'
import { Project } from '../../support/project.ts'
import { fixture, readManifest, readText, strategies } from '../../support/repository.ts'

let project: Project
beforeAll(async () => {
  const repository = await Project.cloning()
  project = await Project.installing(`git+${pathToFileURL(repository.directory)}`)
  expect(existsSync(project.path('node_modules/@polykind'))).toBe(false)
})

describe.each(strategies)('polykind/%s', (name) => {
  it.each(['esm', 'cjs'])('works from %s, on Node and under the browser condition', async (format) => {
    const { code } = await transform(fixture('generates.js', `polykind/${name}`), { format })
    const file = project.write(format === 'esm' ? 'program.mjs' : 'program.cjs', code)
    expect(JSON.parse(await project.node(file))).toEqual({ generates: false, total: 4000 })
    expect(JSON.parse(await project.node('--conditions=browser', file))).toEqual({ generates: false, total: 4000 })
  })
})

it.each(['esm', 'cjs'])('polykind/conformance checks a strategy from %s', async (format) => {
  const { code } = await transform(fixture('conforms.js').replaceAll('@polykind/', 'polykind/'), { format })
  const printed = await project.node(project.write(format === 'esm' ? 'conforms.mjs' : 'conforms.cjs', code))
  expect(JSON.parse(printed)).toMatchObject({ strategy: 'union-dispatch', passed: true })
})

it.each(['esm', 'cjs'])('polykind/compiler writes code that runs, from %s', async (format) => {
  const source = `import { match } from 'polykind/union-dispatch'
    try { match('of', { on: () => 1, off: () => 0 }) } catch (error) { console.log(error.code) }`
  const script = `import polykind, { compile } from 'polykind/compiler'
    console.log(compile(${JSON.stringify(source)}, 'light.js').code, '//', polykind.esbuild().name)`
  const { code } = await transform(script, { format })
  const compiled = await project.node(project.write(format === 'esm' ? 'compiles.mjs' : 'compiles.cjs', code))
  expect(compiled).toContain("case 'off':")
  expect(await project.node(project.write('light.mjs', compiled))).toContain('MISSING_CASE')
})

it('Getting Started prints what it says, with the compiler off and on', async () => {
  const page = readText('docs/getting-started.md').replaceAll("'@polykind/", "'polykind/")
  const program = [...page.matchAll(/```ts.*\n([^]*?)```/g)].map(([, code]) => code).join('\n')
  const promised = [...program.matchAll(/console\.log\(.*\) \/\/ (.*)/g)].map(([, line]) => line)
  project.write('plan.ts', program)
  const build = /```js file=build.js\n([^]*?)```/.exec(page)![1]
  const builds = { off: build.replace('polykind.esbuild()', ''), on: build }
  for (const [compiler, script] of Object.entries(builds)) {
    await project.node(project.write('build.js', script))
    expect(/\bmatch\(shape/.test(readText('out.js', project.directory))).toBe(compiler === 'off')
    expect((await project.node('out.js')).trim().split('\n')).toEqual(promised)
  }
})

it.each(Object.keys(setups))("a user's library emits declarations that others can use: %s", async (setup) => {
  const tsc = project.path('node_modules/typescript/bin/tsc')
  expect(await buildLibraries(project, tsc, setup, 'polykind')).toEqual(consumersPrint)
})

it("draws no warning from publint, except that the packages' own exports go unused", async () => {
  const pkgDir = project.path('node_modules/polykind')
  const { messages, pkg } = await publint({ pkgDir, pack: false, level: 'warning' })
  // Their manifests are shipped for `version` and `sideEffects`. The root's `exports` stand in for theirs.
  const others = messages.filter(({ code }) => code !== 'NESTED_PACKAGE_JSON_FIELD_IGNORED')
  expect(others.map((message) => formatMessage(message, pkg))).toEqual([])
})

describe('the polykind command', () => {
  const polykind = (...args: string[]) => project.runLong(project.path('node_modules/.bin/polykind'), ...args)

  it('knows its version', async () => {
    expect(await polykind('--version')).toContain(readManifest('.').version)
  })

  it('compares the strategies', async () => {
    await polykind('compare', '--quick')
    const results = JSON.parse(readText('polykind-report/results.json', project.directory))
    expect(results.contenders.map((contender) => contender.id)).toEqual(expect.arrayContaining(strategies))
    expect(readText('polykind-report/report.html', project.directory)).toContain('npm install')
  })

  it("checks a user's own strategy, built on polykind/contract/kit", async () => {
    const source = readText('packages/conformance/example/boxes.ts').replaceAll('@polykind/', 'polykind/')
    expect(await polykind('conform', project.write('boxes.ts', source))).toContain('boxes')
  })

  it('ships the template for a workload', () => {
    const template = 'benchmarks/workload-template.mjs'
    expect(readText(`node_modules/polykind/${template}`, project.directory)).toBe(readText(template))
  })
})
