import { defineConfig } from 'vitest/config'

// The limits only end a process that hangs. No test here is timed.
const MINUTES = 60_000

const project = (name: string, limit: number, globalSetup: string[] = []) => ({
  test: { name, include: [`test/${name}/*.test.ts`], testTimeout: limit, hookTimeout: limit, globalSetup },
})

export default defineConfig({
  test: {
    projects: [
      project('types', 5 * MINUTES),
      project('packages', 5 * MINUTES, ['support/pack.ts']),
      project('compatibility', 5 * MINUTES, ['test/compatibility/releases.ts']),
      project('browser', 10 * MINUTES, ['support/pack.ts']),
      project('install', 20 * MINUTES, ['support/pack.ts']),
    ],
  },
})
