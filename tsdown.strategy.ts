import { defineConfig } from 'tsdown'
import { makeCopies } from './tsdown.copies.ts'

// The build of each strategy. The contract is bundled in, so that a strategy installs with no dependency.
export default defineConfig({
  entry: 'src/index.ts',
  plugins: [makeCopies()],
  format: ['esm', 'cjs'],
  dts: { sourcemap: false },
  sourcemap: true,
  // With fixed names a build from turbo's cache overwrites the last one, and leaves no stale chunk to be packed.
  hash: false,
  checks: { legacyCjs: false },
  deps: { onlyBundle: false },
})
