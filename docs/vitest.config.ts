import { defineConfig } from 'vitest/config'

// The tests run the compiler and child processes, which are slow on a loaded machine.
export default defineConfig({ test: { include: ['test/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 } })
