import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Many tests start processes, which a loaded machine makes slow.
  test: { include: ['test/**/*.test.ts'], exclude: ['test/browser/**'], testTimeout: 180_000, hookTimeout: 180_000 },
})
