import { transform } from 'esbuild'
import { beforeAll, describe, expect, it } from 'vitest'
import { bundle } from '../../support/bundle.ts'
import { Project, tarballOf } from '../../support/project.ts'
import { fixture, readText, strategies } from '../../support/repository.ts'

let project: Project
beforeAll(async () => {
  project = await Project.installing('--offline', ...strategies.map(tarballOf))
})

const outcome = { generates: false, total: 4000 }

describe.each(strategies)('%s', (name) => {
  describe.each(['esm', 'cjs'])('from a program in %s', (format) => {
    const program = async () => (await transform(fixture('generates.js', `@polykind/${name}`), { format })).code

    it.each(['node', 'browser', 'worker', 'workerd'])('runs on Node with the condition %s', async (condition) => {
      const file = project.write(format === 'esm' ? 'program.mjs' : 'program.cjs', await program())
      expect(JSON.parse(await project.node(`--conditions=${condition}`, file))).toEqual(outcome)
    })

    it.each(['node', 'browser', 'neutral'])('bundles for the platform %s', async (platform) => {
      const file = project.write('bundle.mjs', await bundle(project, await program(), { platform }))
      expect(JSON.parse(await project.node(file))).toEqual(outcome)
    })
  })

  it.each(['mjs', 'cjs'])('has nothing in its .%s file that a scanner would take for generated code', (extension) => {
    const code = readText(`node_modules/@polykind/${name}/dist/index.${extension}`, project.directory)
    expect(code).toContain('DispatchError')
    expect(code).not.toMatch(/\b(Function|eval)\(/)
  })
})
