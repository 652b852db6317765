import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import * as esbuild from 'esbuild'
import { rollup } from 'rollup'
import * as vite from 'vite'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import webpack from 'webpack'
import polykind from '../src/index.ts'
import { checkout, node, project } from './project.ts'

const PACKAGE = '@polykind/union-dispatch'

const cart = (types) => `import { anyOf, match, when } from '${PACKAGE}'
export const reduce = (total${types ? ': number' : ''}, action) =>
  match(action, 'type', {
    add: when([{ free: true }, () => total], ({ price }) => total + price),
    [anyOf('clear', 'pay')]: () => 0,
    fail: () => {
      throw new Error('Out of stock')
    },
  })
`
const main = (extension) => `import { reduce } from './cart.${extension}'
console.log([{ type: 'pay' }, { type: 'add', price: 3 }, { type: 'add', price: 4, free: true }].reduce(reduce, 9))
try { reduce(0, { type: 'ad' }) } catch (error) { console.log(error.code) }
try { reduce(0, { type: 'fail' }) } catch (error) { console.log(error.stack.match(/cart\\.\\w+:\\d+/)[0]) }
`
const app = (extension) => project({ [`cart.${extension}`]: cart(extension === 'ts'), 'main.js': main(extension) })

const viteConfig = (root, plugins) => ({
  root,
  plugins,
  configFile: false,
  logLevel: 'silent',
  cacheDir: join(root, '.vite'),
})

async function viteBuild(root, plugins) {
  const build = { ssr: 'main.js', outDir: 'out', sourcemap: true }
  await vite.build({ ...viteConfig(root, plugins), build, ssr: { external: [PACKAGE] } })
}

/** Each writes `out/main.js` and its source map. */
const builds = {
  vite: (root, options) => viteBuild(root, [polykind.vite(options)]),
  esbuild: (root, options) =>
    esbuild.build({
      absWorkingDir: root,
      entryPoints: ['main.js'],
      outdir: 'out',
      bundle: true,
      format: 'esm',
      sourcemap: true,
      external: [PACKAGE],
      plugins: [polykind.esbuild(options)],
    }),
  async rollup(root, options) {
    const bundle = await rollup({
      input: join(root, 'main.js'),
      external: [PACKAGE],
      plugins: [polykind.rollup(options)],
    })
    await bundle.write({ dir: join(root, 'out'), sourcemap: true })
  },
  async webpack(root, options) {
    const stats = await promisify(webpack)({
      context: root,
      entry: './main.js',
      mode: 'none',
      devtool: 'source-map',
      externals: [PACKAGE],
      experiments: { outputModule: true },
      output: { path: join(root, 'out'), filename: 'main.js', module: true },
      module: { rules: [{ test: /\.ts$/, loader: join(import.meta.dirname, 'strip-types.cjs') }] },
      plugins: [polykind.webpack(options)],
    })
    expect(stats.toJson().errors).toEqual([])
  },
}

const built = (root) => readFileSync(join(root, 'out/main.js'), 'utf8')

it.each([
  ['vite', 'ts'],
  ['esbuild', 'ts'],
  ['rollup', 'js'],
  ['webpack', 'ts'],
])("%s builds an app that runs, whose stack has the handler's own line", async (bundler, extension) => {
  const root = app(extension)
  await builds[bundler](root)
  expect(built(root)).toMatch(/case ['"]clear['"]:/)
  expect(await node(root, 'out/main.js')).toBe(`3\nMISSING_CASE\ncart.${extension}:7\n`)
})

it("Vite's dev server compiles a module, with a query too, and not its raw text", async () => {
  const server = await vite.createServer({
    ...viteConfig(app('ts'), [polykind.vite()]),
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  })
  onTestFinished(() => server.close())
  expect((await server.transformRequest('/cart.ts?v=1')).code).toMatch(/case ['"]clear['"]:/)
  expect((await server.ssrLoadModule('/cart.ts')).reduce(1, { type: 'add', price: 2 })).toBe(3)
  expect((await server.ssrLoadModule('/cart.ts?raw')).default).toBe(cart(true))
})

it('compiles Vue and Svelte components, wherever it stands among the plugins', async () => {
  const root = project({
    'Light.vue': `<script setup lang="ts">
      import { computed } from 'vue'
      import { match } from '${PACKAGE}'
      const { state } = defineProps<{ state: 'on' | 'off' }>()
      const label = computed(() => match(state, { on: () => 'lit', off: () => 'dark' }))
      </script>
      <template><p>{{ label }}</p></template>`,
    'Door.svelte': `<script lang="ts">
      import { match } from '${PACKAGE}'
      let { state }: { state: 'open' | 'shut' } = $props()
      const label = $derived(match(state, { open: () => 'come in', shut: () => 'knock' }))
      </script>
      <p>{label}, {match(state, { open: () => 'please', _: () => 'twice' })}</p>`,
    'main.js': `import { render } from 'svelte/server'
      import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import Door from './Door.svelte'
      import Light from './Light.vue'
      console.log(await renderToString(createSSRApp(Light, { state: 'on' })), render(Door, { props: { state: 'shut' } }).body)`,
  })
  await viteBuild(root, [polykind.vite(), vue(), svelte({ configFile: false })])
  expect(built(root)).not.toMatch(/\bmatch\(state|\bmatch\(__props|import \{[^}]*\bmatch\b/)
  expect(await node(root, 'out/main.js')).toMatch(/<p>lit<\/p>.*<p>knock, twice<\/p>/)
})

describe('options', () => {
  it.each([
    [{ include: '**/cart.js' }, true],
    [{ include: ['**/other/**'] }, false],
    [{ exclude: /cart/ }, false],
  ])('%o', async (options, isCompiled) => {
    const root = app('js')
    await builds.rollup(root, options)
    expect(built(root).includes('switch')).toBe(isCompiled)
  })

  it('report prints each use that is left, with its place, and is off by default', async () => {
    const root = project({
      'main.js': `import { match } from '${PACKAGE}'\nexport const f = (x, table) => match(x, table)`,
    })
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    await builds.esbuild(root)
    await builds.esbuild(root, { report: true })
    expect(warn.mock.calls).toEqual([
      [`${join(root, 'main.js')}:2:32: not compiled: the table \`table\` is not written out`],
    ])
  })
})

it("a syntax error is the bundler's to report", async () => {
  const root = project({ 'main.js': `import { match } from '${PACKAGE}'\nmatch(x, {` })
  await expect(builds.rollup(root)).rejects.toMatchObject({ code: 'PARSE_ERROR', loc: { line: 2 } })
})

it("under Vitest, the project's own tests of match pass once compiled", async () => {
  const own = readFileSync(join(checkout, 'packages/union-dispatch/test/idioms.test.ts'), 'utf8')
  const root = project({
    'vitest.config.js': `import polykind from '@polykind/compiler'\nexport default { plugins: [polykind.vite()], cacheDir: '.vite' }`,
    'own.test.ts': `${own.replaceAll('../src/index.ts', PACKAGE)}
      it('is compiled', () => expect(String((x) => match(x, { a: () => 1 }))).toContain('switch'))`,
  })
  const { success, numPassedTests } = JSON.parse(
    await node(root, 'node_modules/vitest/vitest.mjs', 'run', '--reporter=json', '--configLoader=native'),
  )
  expect(success).toBe(true)
  expect(numPassedTests).toBeGreaterThan(1)
})
