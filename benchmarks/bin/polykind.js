#!/usr/bin/env node
// Committed rather than built, so that npm can link the command before the first build.
import { existsSync } from 'node:fs'

const built = new URL('../dist/cli.js', import.meta.url)
if (existsSync(built)) {
  await import(built.href)
} else {
  console.error('polykind is not built yet. Run "npm run build" first.')
  process.exitCode = 2
}
