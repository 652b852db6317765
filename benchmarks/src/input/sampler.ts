import { LIMITS } from './limits.ts'

/** Neighbours stay together, because a branch predictor learns from the order of kinds as well as their mix. */
export const RUN_LENGTH = 250

const RUNS = LIMITS.sample / RUN_LENGTH

/** Keeps runs of consecutive items, evenly spread over a stream whose length is not known beforehand. */
export class Sampler<Item> {
  #runs: Item[][] = []
  #stride = 1
  #seen = 0

  /** Counts one item. `make` is called only if the item is kept. */
  offer(make: () => Item): void {
    const position = this.#seen++
    if (position % (RUN_LENGTH * this.#stride) === 0) {
      if (this.#runs.length === 2 * RUNS) {
        this.#runs = this.#runs.filter((_, index) => index % 2 === 0)
        this.#stride *= 2
      }
      this.#runs.push([])
    }
    if (position % (RUN_LENGTH * this.#stride) < RUN_LENGTH) this.#runs.at(-1)?.push(make())
  }

  /** The sample, in the stream's order: every item, if there were few enough. */
  items(): Item[] {
    const runs = this.#runs
    if (runs.length <= RUNS) return runs.flat()
    return Array.from({ length: RUNS }, (_, index) => runs[Math.floor((index * runs.length) / RUNS)] ?? []).flat()
  }
}
