import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    testTimeout: 60_000,
    // Node loads the built packages itself, as it does for a user, instead of vitest transforming them.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
})
