// A pass that is timed once meets a garbage collection by chance, and that can take longer than the pass. Where the
// engine lets a program ask for one, as Node and Chromium do, these make the charge fall on whoever caused it.

/** For fewer objects than this, a forced collection would mostly measure its own overhead. */
const LEAST_PROMOTED = 10_000

/** Collects what setting up left behind, so that the pass does not pay for it. */
export function settleHeap(): void {
  globalThis.gc?.()
}

/** Moves the `count` objects that a pass has just made to the old generation, as keeping them would. */
export function promote(count: number): void {
  // An object is promoted when it survives for the second time.
  for (let i = 0; i < 2 && count >= LEAST_PROMOTED; i++) globalThis.gc?.({ type: 'minor', execution: 'sync' })
}
