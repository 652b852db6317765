import { readdirSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'tsdown'

/** A package's file as Node would import it. */
const installed = (specifier: string) => fileURLToPath(import.meta.resolve(specifier))

const WORKLOADS = new URL('src/workloads/', import.meta.url)
const PROGRAM = '.program.ts'
const programs = readdirSync(WORKLOADS, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith(PROGRAM))
  .map((file) => [`programs/${file.slice(0, -PROGRAM.length).replaceAll('\\', '/')}`, `src/workloads/${file}`])

const RAW = '?raw.js'

export default defineConfig({
  // An install from git cannot resolve `@polykind/*`, so the suite's build is bundled in.
  entry: {
    cli: 'src/cli/main.ts',
    worker: 'src/worker/main.ts',
    page: 'src/worker/page.ts',
    'browser-worker': 'src/worker/browser-worker.ts',
    ...Object.fromEntries(programs),
    conformance: installed('@polykind/conformance'),
  },
  copy: ['counties-10m.json', 'LICENSE'].map((file) => ({ from: installed(`us-atlas/${file}`), to: 'dist/us-atlas' })),
  fixedExtension: false,
  dts: false,
  plugins: [
    {
      // The report shows source files as text, imported with `?raw` as in vitest.
      name: 'raw',
      resolveId: (id: string, importer = '') => (id.endsWith('?raw') ? `${resolve(dirname(importer), id)}.js` : null),
      load: async (id: string) =>
        id.endsWith(RAW) ? `export default ${JSON.stringify(await readFile(id.slice(0, -RAW.length), 'utf8'))}` : null,
    },
  ],
})
