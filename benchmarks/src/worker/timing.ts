import { Bench } from 'tinybench'
import { median } from '../results/statistics.ts'
import { backgroundMs } from './background.ts'
import type { Timed, Timing, Trial } from './protocol.ts'

/** A sample covers at least this many units, so that the clock's own cost is lost in it. */
const LEAST_UNITS = 4000
/** Hundreds of small functions each turn hot only after this much work in all; until then the times look steady. */
const LEAST_WARM_UP = { units: 2_000_000, ms: 100 }
const WINDOW_MS = 20
const QUIET_WINDOWS = 2
const LONGEST_WAIT_MS = 2500
const LEAST_AMORTISED_MS = 100

/** Times passes until there are `iterations` of them and they add up to `time`, and gives each in milliseconds. */
type Sampler = (time: number, iterations: number) => number[]

const sum = (samples: readonly number[]) => samples.reduce((total, sample) => total + sample, 0)

/** Times windows until there are some in a row in which nothing got faster and no compiler thread was at work. */
function settle(sample: Sampler, units: number): number[][] {
  const start = performance.now()
  let quiet: number[][] = []
  let best = Infinity
  let passes = 0
  while (quiet.length < QUIET_WINDOWS) {
    const before = backgroundMs()
    const window = sample(WINDOW_MS, 1)
    const compiling = backgroundMs() - before > sum(window) * 0.2
    const improving = median(window) < best * 0.9
    const elapsed = performance.now() - start
    best = Math.min(best, median(window))
    passes += window.length
    const warm = passes * units >= LEAST_WARM_UP.units || elapsed >= LEAST_WARM_UP.ms
    quiet = (warm && !compiling && !improving) || elapsed > LONGEST_WAIT_MS ? [...quiet, window] : []
  }
  return quiet
}

/**
 * Times more windows until all add up to `watchMs`, and gives the median pass of the fastest. Other work on the core or
 * in its cache slows a process for tenths of a second at a time, and never speeds it up.
 */
export function fastestWindow(sample: Sampler, settled: readonly number[][], watchMs: number): number {
  const windows = [...settled]
  while (sum(windows.flat()) < watchMs) windows.push(sample(WINDOW_MS, 1))
  return Math.min(...windows.map(median))
}

/** The collector's threads are at work throughout such passes, so the warm-up goes by time alone. */
function amortised(sample: Sampler, firstMs: number, watchMs: number): number {
  const ms = Math.max(LEAST_AMORTISED_MS, watchMs)
  if (firstMs < ms) sample(ms - firstMs, 1)
  const samples = sample(ms, 2)
  return sum(samples) / samples.length
}

/** Times a trial with tinybench, and holds its first and last results to one checksum. */
export function time(trial: Trial, timing: Timing, units: number, watchMs: number): Omit<Timed, 'generated'> {
  const repeats = timing === 'steady' ? Math.ceil(LEAST_UNITS / units) : 1
  let result: unknown
  const run = () => {
    for (let i = 0; i < repeats; i++) result = trial.pass()
  }
  const checksum = () => (trial.checksum ? trial.checksum(result) : Number(result))
  const sample: Sampler = (time, iterations) => {
    const bench = new Bench({ time, iterations, warmup: false, throws: true, retainSamples: true })
    // Without `async: false` tinybench calls the function once to find out, which would use up a first call.
    const [task] = bench.add('pass', run, { async: false, beforeEach: () => trial.before?.() }).runSync()
    if (task?.result.state !== 'completed') throw new Error('tinybench did not complete the passes')
    return task.result.latency.samples!
  }

  for (const other of trial.others ?? []) result = other()
  const firstMs = sum(sample(0, 1))
  const first = checksum()
  if (timing === 'once') return { nanoseconds: (firstMs * 1e6) / units, checksum: first }

  const ms =
    timing === 'steady'
      ? fastestWindow(sample, settle(sample, units * repeats), watchMs)
      : amortised(sample, firstMs, watchMs)
  const last = checksum()
  if (!Object.is(first, last)) throw new Error(`the checksum changed from ${first} to ${last} between passes`)
  return { nanoseconds: (ms * 1e6) / (units * repeats), checksum: last }
}
