import { beforeAll, describe, expect, it } from 'vitest'
import { Project, tarballOf } from '../../support/project.ts'
import { fixture, strategies } from '../../support/repository.ts'
import { installBun } from '../../support/tools.ts'

let project: Project, bun: string
beforeAll(async () => {
  project = await Project.installing(...[...strategies, 'conformance'].map(tarballOf))
  bun = await installBun()
})

describe.each(strategies)('%s', (name) => {
  const program = (file: string) => project.write(file, fixture(file, `@polykind/${name}`))

  function expectConformance(printed: string, where: object) {
    const { checks, ...outcome } = JSON.parse(printed)
    expect(checks.filter((check) => !check.passed)).toEqual([])
    expect(checks.length).toBeGreaterThan(300)
    expect(outcome).toEqual({ strategy: name, passed: true, unclaimed: [], ...where })
  }

  it('conforms on Bun', async () => {
    expectConformance(await project.run(bun, program('conforms.js')), { engine: 'Bun', canGenerate: true })
  })

  it('generates no code on Bun', async () => {
    expect(JSON.parse(await project.run(bun, program('generates.js')))).toEqual({ generates: false, total: 4000 })
  })

  it('runs on QuickJS, with no WeakRef', async () => {
    const entry = project.path(`node_modules/@polykind/${name}/dist/index.mjs`)
    const smoke = project.write('smoke.js', fixture('smoke.js', entry))
    expect(JSON.parse(await project.run(process.env.QJS ?? 'qjs', '--module', smoke))).toEqual({
      calls: [4, 'dot'],
      extended: 5,
      retracted: 'UNKNOWN_KIND',
      sums: [5, 5, 5],
      restored: [4, 1],
      walked: ['dot', 'square', 'dot'],
    })
  })

  it('conforms on Node with --disallow-code-generation-from-strings', async () => {
    const printed = await project.node('--disallow-code-generation-from-strings', program('conforms.js'))
    expectConformance(printed, { engine: 'Node', canGenerate: false })
  })
})
