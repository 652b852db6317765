import { LIMITS } from './limits.ts'

/** Neighbours stay together, because a branch predictor learns from the order of kinds as well as their mix. */
const RUN_LENGTH = 250

const RUNS = LIMITS.sample / RUN_LENGTH

/** With fewer runs than this, heavy items shorten the runs, so that the sample still spans the stream. */
const FEWEST_RUNS = 16

interface Run<Item> {
  items: Item[]
  weights: number[]
}

/**
 * Keeps runs of consecutive items, evenly spread over a stream whose length is not known beforehand. It holds at most
 * twice the sample, by number and by weight.
 */
export class Sampler<Item> {
  readonly #weigh: (item: Item) => number
  #runs: Run<Item>[] = []
  #runLength = RUN_LENGTH
  /** From the start of one run to the start of the next. */
  #period = RUN_LENGTH
  #seen = 0
  #weight = 0

  constructor(weigh: (item: Item) => number) {
    this.#weigh = weigh
  }

  get runLength(): number {
    return this.#runLength
  }

  /** Counts one item. `make` is called only if the item is kept. */
  offer(make: () => Item): void {
    const position = this.#seen++ % this.#period
    if (position >= this.#runLength) return
    if (position === 0) this.#runs.push({ items: [], weights: [] })
    const item = make()
    const weight = this.#weigh(item)
    const run = this.#runs.at(-1)!
    run.items.push(item)
    run.weights.push(weight)
    this.#weight += weight
    if (this.#runs.length > 2 * RUNS || this.#weight > 2 * LIMITS.sampleBytes) this.#halve()
  }

  /** The sample, in the stream's order: every item, if they were few and light enough. */
  items(): Item[] {
    const runs = this.#runs
    const affordable = Math.max(1, Math.floor((runs.length * LIMITS.sampleBytes) / this.#weight))
    const length = runs.length === 0 ? 0 : Math.min(runs.length, RUNS, affordable)
    return Array.from({ length }, (_, index) => runs[Math.floor((index * runs.length) / length)]!.items).flat()
  }

  #halve(): void {
    if (this.#runs.length <= FEWEST_RUNS && this.#runLength > 1) {
      const length = (this.#runLength = Math.ceil(this.#runLength / 2))
      for (const { items, weights } of this.#runs) for (const list of [items, weights]) list.splice(length)
    } else {
      this.#runs = this.#runs.filter((_, index) => index % 2 === 0)
      this.#period *= 2
    }
    this.#weight = this.#runs.flatMap(({ weights }) => weights).reduce((sum, weight) => sum + weight, 0)
  }
}
