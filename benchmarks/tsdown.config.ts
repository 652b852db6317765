import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'tsdown'

/** A package's file as Node would import it. */
const installed = (specifier: string) => fileURLToPath(import.meta.resolve(specifier))

const WORKLOADS = new URL('src/workloads/', import.meta.url)
const PROGRAM = '.program.ts'
const programs = readdirSync(WORKLOADS, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith(PROGRAM))
  .map((file) => [`programs/${file.slice(0, -PROGRAM.length).replaceAll('\\', '/')}`, `src/workloads/${file}`])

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
})
