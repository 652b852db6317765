/** A figure with the interval in which repeated processes put it. */
export interface Estimate {
  value: number
  low: number
  high: number
}

/** The value below which the given share of the samples lies. NaN for none. */
export function quantile(samples: readonly number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b)
  const place = (sorted.length - 1) * share
  const below = sorted[Math.floor(place)] ?? NaN
  const above = sorted[Math.ceil(place)] ?? NaN
  return below + (above - below) * (place % 1)
}

export function median(samples: readonly number[]): number {
  return quantile(samples, 0.5)
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length)
}

/** The median across processes, from the fastest process to the slowest. So few samples justify nothing narrower. */
export function estimate(samples: readonly number[]): Estimate {
  return { value: median(samples), low: Math.min(...samples), high: Math.max(...samples) }
}

/** The time of `a` as a multiple of the time of `b`: below 1 is faster. */
export function ratio(a: Estimate, b: Estimate): Estimate {
  return { value: a.value / b.value, low: a.low / b.high, high: a.high / b.low }
}

/** Two times tie when their intervals overlap, or when they differ by no more than `noise` (0.05 is 5%). */
export function isTie(a: Estimate, b: Estimate, noise: number): boolean {
  if (a.low <= b.high && b.low <= a.high) return true
  return Math.max(a.value, b.value) <= Math.min(a.value, b.value) * (1 + noise)
}
