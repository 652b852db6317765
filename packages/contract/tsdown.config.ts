import { defineConfig } from 'tsdown'
import { makeCopies } from '../../tsdown.copies.ts'

export default defineConfig({
  entry: ['src/index.ts', 'src/common.ts', 'src/kit.ts'],
  plugins: [makeCopies()],
  format: ['esm', 'cjs'],
  dts: { sourcemap: false },
  sourcemap: true,
  hash: false,
  checks: { legacyCjs: false },
})
