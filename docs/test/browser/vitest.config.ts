import { defineConfig } from 'vitest/config'

export default defineConfig({ root: import.meta.dirname, test: { testTimeout: 120_000, hookTimeout: 120_000 } })
