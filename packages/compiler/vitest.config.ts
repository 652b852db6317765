import { defineConfig } from 'vitest/config'

// Some tests run bundlers, which are slow on a loaded machine.
export default defineConfig({ test: { include: ['test/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 } })
