import { Bench } from 'tinybench'
import { settleHeap } from './collector.ts'
import { CHECKSUM, ONE_PASS, type Schedule, type Trial, type Turn } from './protocol.ts'

/** A sample covers this many units or this long, so that a browser's coarse clock and its cost are lost in it. */
const LEAST_SAMPLE = { units: 50_000, ms: 2 }
/** Enough for a package to take the other operations for hot code too. */
const PASSES_OF_OTHERS = 2
/**
 * A turn begins with the caches full of other programs' data, and it takes some passes to win them back. These are not
 * timed. A pass that outlasts a whole turn gets none, since it gains little from a cache.
 */
const LEAD_IN = { passes: 8, leastMs: 2, mostMs: 12 }

/**
 * Runs a trial's other operations, and gives the function that answers requests about it. `backgroundMs` is a running
 * total of the processor time of the engine's other threads.
 */
export function responder(
  trial: Trial,
  { timing, units }: Schedule,
  backgroundMs = () => 0,
): (request: number) => Turn | number {
  let result: unknown
  let lastPassMs = Infinity

  function sample(time: number, repeats: number): Turn {
    const run = () => {
      for (let i = 0; i < repeats; i++) result = trial.pass()
    }
    const bench = new Bench({ time, iterations: 1, warmup: false, throws: true, retainSamples: true })
    // Without `async: false` tinybench calls the function once to find out, which would use up a first call.
    bench.add('pass', run, { async: false })
    const before = backgroundMs()
    const [task] = bench.runSync()
    const background = backgroundMs() - before
    if (task?.result.state !== 'completed') throw new Error('tinybench did not complete the passes')
    const { mean, p50, samplesCount } = task.result.latency
    const totalMs = mean * samplesCount
    return { passes: samplesCount * repeats, totalMs, medianMs: p50 / repeats, compiling: background > totalMs * 0.2 }
  }

  function turn(ms: number): Turn {
    if (timing !== 'steady') return sample(ms, 1)
    const repeats = Math.max(1, Math.ceil(Math.min(LEAST_SAMPLE.units / units, LEAST_SAMPLE.ms / lastPassMs)))
    if (lastPassMs < ms)
      sample(Math.max(LEAD_IN.leastMs, Math.min(LEAD_IN.mostMs, LEAD_IN.passes * lastPassMs)), repeats)
    const timed = sample(ms, repeats)
    lastPassMs = timed.medianMs
    return timed
  }

  for (let i = 0; i < PASSES_OF_OTHERS; i++) for (const other of trial.others ?? []) result = other()
  if (timing === 'once') settleHeap()
  return (request) => {
    if (request === CHECKSUM) return trial.checksum ? trial.checksum(result) : Number(result)
    return request === ONE_PASS ? sample(0, 1) : turn(request)
  }
}
