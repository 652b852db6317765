// How samples become figures and verdicts. A sample is one process's time, and `samples[i]` is from round `i`.
//
// Noise multiplies a time, so the work is done on logarithms. Two contenders are compared round by round, which
// cancels what slowed the machine for both. The figure is the 20% trimmed mean of those ratios, and its interval is
// Yuen's: Student's t on the winsorised sum of squares.
import { ckmeans, mean, median as middle, sumNthPowerDeviations } from 'simple-statistics'

/** A figure with its 95% confidence interval. */
export interface Estimate {
  value: number
  low: number
  high: number
}

/** A tie is a difference shown to be small. One that is neither shown to be small nor shown at all is inconclusive. */
export type Verdict = 'faster' | 'slower' | 'tie' | 'inconclusive'

/** One time as a multiple of another: below 1 is faster. */
export interface Comparison extends Estimate {
  verdict: Verdict
  /** Whether the processes of either side fell into a fast and a slow group, which no one figure describes. */
  twoModes: boolean
}

/** Two times tie when the whole interval of their ratio lies within this factor of 1. */
export const TIE_MARGIN = 1.1

/** Fewer rounds than this cannot show their own spread. They are taken to be good to within `ASSUMED_SPREAD`. */
export const LEAST_ROUNDS = 3
export const ASSUMED_SPREAD = 1.5

const TRIMMED_SHARE = 0.2
/** Processes stand apart from the rest when a gap of this factor, and well over the rest's own range, divides them. */
const LEAST_GAP = Math.log(1.25)
/** One process needs a wider gap. Plain noise would often open a narrower one, and the interval would be too sure. */
const STRAGGLER_GAP = Math.log(1.5)
/** A clock too coarse for the work gives zero, which has no logarithm. */
const LEAST_TIME = 1e-6

const logarithms = (samples: readonly number[]) => samples.map((sample) => Math.log(Math.max(sample, LEAST_TIME)))
const ascending = (values: readonly number[]) => values.toSorted((left, right) => left - right)
const rangeOf = (values: readonly number[]) => Math.max(...values) - Math.min(...values)

/** NaN for no samples. */
export function median(samples: readonly number[]): number {
  return samples.length === 0 ? NaN : middle([...samples])
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(logarithms(values)))
}

/** A contender's typical time, from at least one sample. */
export function estimate(samples: readonly number[]): Estimate {
  return trimmedMean(logarithms(withoutStraggler(samples)))
}

/** The time of `own` as a multiple of the time of `other`, over the rounds that both ran: at least one. */
export function compareRounds(own: readonly number[], other: readonly number[]): Comparison {
  const rounds = Math.min(own.length, other.length)
  const prepared = (samples: readonly number[]) => logarithms(withoutStraggler(samples.slice(0, rounds)))
  const below = prepared(other)
  const ratio = trimmedMean(prepared(own).map((above, round) => above - below[round]!))
  return { ...ratio, verdict: verdictOn(ratio), twoModes: hasTwoModes(own) || hasTwoModes(other) }
}

/** Whether the samples fall into a fast and a slow group of at least two each, as when an engine optimises by chance. */
export function hasTwoModes(samples: readonly number[]): boolean {
  const logs = logarithms(samples)
  if (logs.length < 4 || rangeOf(logs) < LEAST_GAP) return false
  const [fast = [], slow = []] = ckmeans(logs, 2)
  const gap = Math.min(...slow) - Math.max(...fast)
  return Math.min(fast.length, slow.length) >= 2 && gap >= Math.max(LEAST_GAP, 1.5 * (rangeOf(fast) + rangeOf(slow)))
}

/**
 * Counts one process that is far slower than all the others as the next slowest. Trimming does as much from five
 * rounds on, but three or four leave nothing to trim. Only slowness is forgiven: no disturbance makes a process fast.
 */
export function withoutStraggler(samples: readonly number[]): readonly number[] {
  if (samples.length < LEAST_ROUNDS || trimmedFrom(samples.length) > 0) return samples
  const rest = ascending(logarithms(samples))
  const gap = rest.pop()! - rest.at(-1)!
  if (gap < Math.max(STRAGGLER_GAP, 4 * rangeOf(rest))) return samples
  const nextSlowest = ascending(samples).at(-2)!
  return samples.map((sample) => Math.min(sample, nextSlowest))
}

function verdictOn({ low, high }: Estimate): Verdict {
  if (low >= 1 / TIE_MARGIN && high <= TIE_MARGIN) return 'tie'
  return high < 1 ? 'faster' : low > 1 ? 'slower' : 'inconclusive'
}

const trimmedFrom = (count: number) => Math.floor(count * TRIMMED_SHARE)

function trimmedMean(logs: readonly number[]): Estimate {
  const trimmed = trimmedFrom(logs.length)
  const kept = ascending(logs).slice(trimmed, logs.length - trimmed)
  const centre = mean(kept)
  const reach = logs.length < LEAST_ROUNDS ? Math.log(ASSUMED_SPREAD) + rangeOf(logs) / 2 : reachOf(logs, kept)
  // Rounded, so that exact times give exact ratios after the trip through logarithms.
  const restored = (log: number) => Number(Math.exp(log).toPrecision(12))
  return { value: restored(centre), low: restored(centre - reach), high: restored(centre + reach) }
}

/** Half the width of the interval around the mean of `kept`, the sorted middle of `all`. */
function reachOf(all: readonly number[], kept: readonly number[]): number {
  const winsorised = all.map((value) => Math.min(Math.max(value, kept[0]!), kept.at(-1)!))
  const standardError = Math.sqrt(sumNthPowerDeviations(winsorised, 2) / (kept.length * (kept.length - 1)))
  return studentsT(kept.length - 1) * standardError
}

/** The two-sided 95% point of Student's t, by its series in 1/n: within 0.1% from two degrees of freedom on. */
function studentsT(degrees: number): number {
  return [1.96, 2.372, 2.823, 2.556, 1.59, 1.03].reduce((sum, term, power) => sum + term / degrees ** power, 0)
}
