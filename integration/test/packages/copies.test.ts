import { minify as swc } from '@swc/core'
import { minify as terser } from 'terser'
import { build as vite } from 'vite'
import { beforeAll, expect, it } from 'vitest'
import { bundle } from '../../support/bundle.ts'
import { Project, tarballOf } from '../../support/project.ts'
import { fixture, readText, root } from '../../support/repository.ts'

// The loops are the same in all four packages. In the second of these, a value wraps its data.
const strategies = ['union-dispatch', 'type-erasure']

let project: Project
beforeAll(async () => {
  project = await Project.installing('--offline', tarballOf('union-dispatch'))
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

it.each(Object.keys(tools))(
  'busy handlers alone get copies of loops, and some are kept back, after %s',
  async (tool) => {
    const code = await tools[tool](fixture('call-sites.js', '@polykind/union-dispatch'))
    const printed = await project.node('--disallow-code-generation-from-strings', project.write('sites.mjs', code))
    expect(JSON.parse(printed)).toEqual({ cold: 1, pass: 3, only: 3, pairs: 3, live: 3, livePairs: 3, later: 3 })
  },
)

it('a bundle has one list of copies for each loop that it uses, and nothing of packed unless it uses that', async () => {
  const using = (name: string) =>
    bundle(project, `import { ${name} } from '@polykind/union-dispatch'; console.log(${name})`)
  const [plain, packed] = [await using('collection'), await using('packed')]
  expect(plain.match(/function\(\)\{return\[\(/g)).toHaveLength(2)
  for (const mark of ['~shelf', '~columns', 'native |byte']) {
    expect([plain.includes(mark), packed.includes(mark)], mark).toEqual([false, true])
  }
})

// The suite's passes are short, so it meets the copies only if they are free. Then it also uses them all up.
it.each(strategies)("%s keeps the suite's rules on collections while the copies run out", async (name) => {
  const code = readText(`packages/${name}/dist/index.mjs`).split('WARM_UP = 4096')
  expect(code).toHaveLength(2)
  const program = `import { describeConformance } from ${JSON.stringify(`${root}/packages/conformance/dist/index.mjs`)}
    import * as strategy from ${JSON.stringify(project.write('edited.mjs', code.join('WARM_UP = 0')))}
    let isWanted = false
    let passed = 0
    const runner = {
      describe: (title, body) => ((isWanted = /collections/i.test(title)), body()),
      it: (_rule, check) => isWanted && (check(), passed++),
    }
    describeConformance(strategy, runner, { paths: ['portable'] })
    console.log(passed)`
  expect(Number(await project.node(project.write('hot.mjs', program)))).toBeGreaterThan(80)
})
