import { probit } from 'simple-statistics'

/** Seeded noise for simulated runs. Each function gives a factor to multiply a true time by. */
export function noiseFrom(seed) {
  let state = seed
  const uniform = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647
  return {
    /** Log-normal, with the given standard deviation. */
    jitter: (spread) => Math.exp(spread * probit(uniform())),
    /** `factor` in the given share of the draws, and otherwise 1. */
    sometimes: (share, factor) => (uniform() < share ? factor : 1),
  }
}
