import { createRequire } from 'node:module'

interface BunHeap {
  gcAndSweep(): void
  heapStats(): { heapSize: number }
}

const bun = process.versions.bun ? (createRequire(import.meta.url)('bun:jsc') as BunHeap) : undefined

/** Live bytes, typed arrays included. Node needs `--expose-gc`. */
export function liveBytes(): number {
  // The second collection finishes freeing the buffers that the first found dead.
  for (let i = 0; i < 2; i++) (bun?.gcAndSweep ?? globalThis.gc!)()
  if (bun) return bun.heapStats().heapSize
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}
