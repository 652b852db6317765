import { existsSync, readFileSync } from 'node:fs'

const THREAD_TIMES = '/proc/thread-self/schedstat'

/** This thread's processor time where Linux tells it. Elsewhere the clock stands in, which is right on an idle machine. */
const ownMs = existsSync(THREAD_TIMES)
  ? () => Number.parseInt(readFileSync(THREAD_TIMES, 'latin1')) / 1e6
  : () => performance.now()

/** A running total of the processor time of the other threads: the optimising compiler's, and the collector's. */
export function backgroundMs(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000 - ownMs()
}
