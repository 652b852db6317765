import { transform } from 'esbuild'
import { beforeAll, describe, expect, it } from 'vitest'
import { bundle } from '../../support/bundle.ts'
import { Project, tarballOf } from '../../support/project.ts'
import { fixture, strategies } from '../../support/repository.ts'

let project: Project
beforeAll(async () => {
  project = await Project.installing('--offline', ...strategies.map(tarballOf))
})

describe.each(strategies)('%s', (name) => {
  describe.each(['esm', 'cjs'])('from a program in %s', (format) => {
    const program = async () => (await transform(fixture('generates.js', `@polykind/${name}`), { format })).code

    // Node always adds its own condition, as some runtimes at the edge do, so the others must come first.
    it.each([
      ['node', true],
      ['browser', false],
      ['worker', false],
      ['workerd', false],
    ])('on Node with the condition %s, specialises: %s', async (condition, generates) => {
      const file = project.write(format === 'esm' ? 'program.mjs' : 'program.cjs', await program())
      expect(JSON.parse(await project.node(`--conditions=${condition}`, file))).toEqual({ generates, total: 4000 })
    })

    it.each([
      ['node', true],
      ['browser', false],
      ['neutral', false],
    ])('bundled for the platform %s, specialises: %s', async (platform, generates) => {
      const file = project.write('bundle.mjs', await bundle(project, await program(), { platform }))
      expect(JSON.parse(await project.node(file))).toEqual({ generates, total: 4000 })
    })
  })
})
