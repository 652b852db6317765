import { readFileSync } from 'node:fs'
import { defineConfig, type Rolldown } from 'tsdown'
import { makeCopies } from './tsdown.copies.ts'

/** Reads the contract's built files with their source maps, so that a strategy's own map leads on to the TypeScript. */
const contractMaps: Rolldown.Plugin = {
  name: 'polykind:contract-maps',
  load: {
    filter: { id: /contract[\\/]dist[\\/][^\\/]+\.mjs$/ },
    handler(id) {
      const code = readFileSync(id, 'utf8')
      return code.includes('sourceMappingURL=') ? { code, map: readFileSync(`${id}.map`, 'utf8') } : code
    },
  },
}

// The build of each strategy. The contract is bundled in, so that a strategy installs with no dependency.
export default defineConfig({
  entry: 'src/index.ts',
  plugins: [contractMaps, makeCopies()],
  format: ['esm', 'cjs'],
  dts: { sourcemap: false },
  sourcemap: true,
  // With fixed names a build from turbo's cache overwrites the last one, and leaves no stale chunk to be packed.
  hash: false,
  checks: { legacyCjs: false },
  deps: { onlyBundle: false },
})
