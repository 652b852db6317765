import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['src/index.ts', 'src/kit.ts'],
  format: ['esm', 'cjs'],
  dts: true,
  hash: false,
  checks: { legacyCjs: false },
})
