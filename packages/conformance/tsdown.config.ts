import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: 'src/index.ts',
  format: ['esm', 'cjs'],
  dts: true,
  fixedExtension: true,
  hash: false,
  // The contract's types are bundled in, so that the package installs without it.
  deps: { onlyBundle: false },
})
