import { defineConfig } from 'tsdown'

// The build of each strategy. The contract is bundled in, so that a strategy installs with no dependency.
export default defineConfig({
  entry: ['src/index.ts', 'src/node.ts'],
  format: ['esm', 'cjs'],
  dts: true,
  checks: { legacyCjs: false },
  deps: { onlyBundle: false },
})
