import { Bench } from 'tinybench'
import type { Timed, Timing, Trial } from './protocol.ts'

/** A sample covers at least this many units, so that the clock's own cost is lost in it. */
const LEAST_UNITS = 4000
const WINDOW_MS = 15
/** Hundreds of small functions each turn hot only after this much work in all; until then the times look steady. */
const LEAST_WARM_UP = { units: 2_500_000, ms: 120 }
const LONGEST_WARM_UP_MS = 2000
const MEASURED = { steady: { time: 40, iterations: 5 }, amortised: { time: 100, iterations: 3 } }

/** Runs passes until they have stopped getting faster and no compiler thread is at work. */
function warmUp(sample: () => number, units: number, timing: Timing): void {
  const start = performance.now()
  let best = Infinity
  let done = 0
  for (;;) {
    const windowStart = performance.now()
    const cpuBefore = process.cpuUsage()
    let fastest = Infinity
    do {
      fastest = Math.min(fastest, sample())
      done += units
    } while (performance.now() - windowStart < WINDOW_MS)
    const now = performance.now()
    const { user, system } = process.cpuUsage(cpuBefore)
    // The collector has threads too, so processor time says nothing of the compiler where much is allocated.
    const compiling = timing === 'steady' && (user + system) / 1000 > (now - windowStart) * 1.3
    const improving = fastest < best * 0.95
    best = Math.min(best, fastest)
    const enough = done >= LEAST_WARM_UP.units || now - start >= LEAST_WARM_UP.ms
    if ((enough && !improving && !compiling) || now - start > LONGEST_WARM_UP_MS) return
  }
}

/** Times a trial with tinybench, and holds its first and last results to one checksum. */
export function time(trial: Trial, timing: Timing, units: number): Omit<Timed, 'generated'> {
  const repeats = timing === 'once' || trial.before ? 1 : Math.ceil(LEAST_UNITS / units)
  let result: unknown
  const run = () => {
    for (let i = 0; i < repeats; i++) result = trial.pass()
  }
  const checksum = () => (trial.checksum ? trial.checksum(result) : Number(result))
  const sample = () => {
    trial.before?.()
    const start = performance.now()
    run()
    return performance.now() - start
  }

  let first: number | undefined
  if (timing !== 'once') {
    for (const other of trial.others ?? []) result = other()
    sample()
    first = checksum()
    warmUp(sample, units * repeats, timing)
  }

  const length = timing === 'once' ? { time: 0, iterations: 1 } : MEASURED[timing]
  const bench = new Bench({ ...length, warmup: false, throws: true })
  // Without `async: false` tinybench calls the function once to find out, which would use up a first call.
  const [task] = bench.add('pass', run, { async: false, beforeEach: () => trial.before?.() }).runSync()
  if (task?.result.state !== 'completed') throw new Error('tinybench did not complete the passes')

  const last = checksum()
  if (first !== undefined && !Object.is(first, last)) {
    throw new Error(`the checksum changed from ${first} to ${last} between passes`)
  }
  const { mean, p50 } = task.result.latency
  return { nanoseconds: ((timing === 'amortised' ? mean : p50) * 1e6) / (units * repeats), checksum: last }
}
