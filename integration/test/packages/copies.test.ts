import { minify as swc } from '@swc/core'
import { minify as terser } from 'terser'
import { build as vite } from 'vite'
import { beforeAll, describe, expect, it } from 'vitest'
import { bundle } from '../../support/bundle.ts'
import { Project, tarballOf } from '../../support/project.ts'
import { fixture, readText, root, strategies } from '../../support/repository.ts'

let project: Project
beforeAll(async () => {
  project = await Project.installing('--offline', ...strategies.map(tarballOf))
})

const unminified = (program: string) => bundle(project, program, { minify: false })

const tools = {
  esbuild: (program: string) => bundle(project, program),
  terser: async (program: string) => (await terser(await unminified(program), { module: true })).code,
  swc: async (program: string) =>
    (await swc(await unminified(program), { module: true, compress: true, mangle: true })).code,
  async vite(program: string) {
    const input = project.write('vite-entry.js', program)
    const build = { write: false, modulePreload: false, rolldownOptions: { input } }
    return (await vite({ root: project.directory, configFile: false, logLevel: 'error', build })).output[0].code
  },
}

describe.each(strategies)('%s', (name) => {
  it.each(Object.keys(tools))('gives copies to hot code alone, and keeps some back, after %s', async (tool) => {
    const code = await tools[tool](fixture('call-sites.js', `@polykind/${name}`))
    const printed = await project.node('--disallow-code-generation-from-strings', project.write('sites.mjs', code))
    expect(JSON.parse(printed)).toEqual({ cold: 1, call: 3, pass: 3, only: 3, pairs: 3, laterCall: 3, laterPass: 3 })
  })

  // The suite makes few calls of each operation, so it meets the hot paths only if copies are free.
  const free = ['BASE_PRICE = 4096', 'BASE_PRICE = 0']
  it.each([
    ['when all is hot', [free, ['[--left]', '[0]']]],
    ['while the copies run out', [free]],
  ])('conforms %s', async (_when, edits) => {
    let code = readText(`packages/${name}/dist/index.mjs`)
    for (const [from, to] of edits) {
      expect(code.split(from)).toHaveLength(2)
      code = code.replace(from, to)
    }
    const program = `import { conform } from ${JSON.stringify(`${root}/packages/conformance/dist/index.mjs`)}
      import * as strategy from ${JSON.stringify(project.write('edited.mjs', code))}
      const { checks } = conform(strategy, { paths: ['portable'] })
      console.log(JSON.stringify([checks.length > 200, checks.filter((check) => !check.passed)]))`
    expect(JSON.parse(await project.node(project.write('hot.mjs', program)))).toEqual([true, []])
  })
})
