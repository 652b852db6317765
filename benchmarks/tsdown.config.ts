import { readFile } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'tsdown'

/** A package's file as Node would import it: built, and under the `node` condition. */
const installed = (specifier: string) => fileURLToPath(import.meta.resolve(specifier))

const STRATEGIES = ['union-dispatch', 'vtable-classes', 'type-erasure', 'visitor']
const RAW = '?raw.js'

export default defineConfig({
  // An install from git cannot resolve `@polykind/*`, so their builds are bundled in. Timed programs import all
  // but the first two entries by name.
  entry: {
    cli: 'src/cli/main.ts',
    worker: 'src/worker/main.ts',
    heap: 'src/worker/heap.ts',
    'inputs/corpus': 'src/workloads/estree/corpus.ts',
    'inputs/custom': 'src/workloads/user/custom.ts',
    'inputs/draws': 'src/workloads/synthetic/draws.ts',
    'inputs/intersections': 'src/workloads/geometry/intersections.ts',
    conformance: installed('@polykind/conformance'),
    ...Object.fromEntries(STRATEGIES.map((name) => [`strategies/${name}`, installed(`@polykind/${name}`)])),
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
