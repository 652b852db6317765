import { availableParallelism } from 'node:os'

/** A piece of a run. */
export interface Step {
  label: string
  /** A guess, in seconds. */
  cost: number
  run(): Promise<void>
}

export interface Output {
  isTTY?: boolean
  columns?: number
  write(text: string): unknown
}

/** A pipe or a log gets one line this often, and a terminal a line that is redrawn. */
const QUIET_SECONDS = 10

function formatDuration(seconds: number): string {
  const whole = Math.max(1, Math.round(seconds))
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`
}

/** Like `Promise.all`, but it waits for all even when one fails, so that no child is left running. */
export async function allFinished<Result>(tasks: readonly Promise<Result>[]): Promise<Result[]> {
  await Promise.allSettled(tasks)
  return Promise.all(tasks)
}

/** Joins steps that time nothing into batches, one step for each core. */
export function sideBySide(steps: readonly Step[]): Step[] {
  if (steps.length === 0) return []
  const batch = steps.slice(0, availableParallelism())
  const run = async () => void (await allFinished(batch.map((step) => step.run())))
  return [{ ...batch[0]!, run }, ...sideBySide(steps.slice(batch.length))]
}

/** Runs steps one at a time, showing how far a run is and how long the rest should take. */
export class Progress {
  readonly #output: Output
  readonly #redraws: boolean
  readonly #began = performance.now()
  /** The steps that are certain to come. */
  readonly #expected: Step[]
  readonly #budget: number
  // Starting above zero keeps the first few steps from swinging the estimate.
  #guessed = 10
  #spent = 10
  #shownAt = -Infinity

  /** Further steps may follow the `expected` ones, until `budget` seconds are over. */
  constructor(output: Output, expected: readonly Step[], budget = 0) {
    this.#output = output
    this.#redraws = output.isTTY === true && process.env.TERM !== 'dumb'
    this.#expected = [...expected]
    this.#budget = budget
  }

  get seconds(): number {
    return (performance.now() - this.#began) / 1000
  }

  async run(step: Step): Promise<void> {
    const start = this.seconds
    if (this.#redraws || start - this.#shownAt >= QUIET_SECONDS) {
      const certain = (this.#expected.reduce((sum, { cost }) => sum + cost, 0) * this.#spent) / this.#guessed
      const line = `about ${formatDuration(Math.max(certain, this.#budget - start))} left: ${step.label}`
      const width = (this.#output.columns || 80) - 1
      this.#output.write(this.#redraws ? `\r\x1b[K${line.slice(0, width)}` : `${line}\n`)
      this.#shownAt = start
    }
    await step.run()
    this.#expected.shift()
    this.#guessed += step.cost
    this.#spent += this.seconds - start
  }

  end(): void {
    if (this.#redraws) this.#output.write('\r\x1b[K')
  }
}
