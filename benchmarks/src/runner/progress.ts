/** A piece of a run. Steps with the same `key` do the same work, so the first tells how long the rest will take. */
export interface Step {
  label: string
  key: string
  /** A guess, in seconds. */
  cost: number
  run(): Promise<void>
}

/** A pipe or a log gets one line this often, and a terminal a line that is redrawn. */
const QUIET_SECONDS = 10

export function formatDuration(seconds: number): string {
  const whole = Math.max(1, Math.round(seconds))
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`
}

interface Output {
  isTTY?: boolean
  columns?: number
  write(text: string): unknown
}

/** Runs the steps one at a time, showing how far it is and how long the rest should take. */
export async function runSteps(steps: readonly Step[], output: Output): Promise<void> {
  const redraws = output.isTTY === true && process.env.TERM !== 'dumb'
  const took = new Map<string, number>()
  // Starting above zero keeps the first few steps from swinging the estimate.
  let [guessed, spent] = [5, 5]
  let shownAt = -Infinity
  try {
    for (const [index, step] of steps.entries()) {
      const start = performance.now()
      if (redraws || start - shownAt >= QUIET_SECONDS * 1000) {
        const left = steps
          .slice(index)
          .reduce((sum, { key, cost }) => sum + (took.get(key) ?? (cost * spent) / guessed), 0)
        const line = `[${index + 1}/${steps.length}] about ${formatDuration(left)} left: ${step.label}`
        output.write(redraws ? `\r\x1b[K${line.slice(0, (output.columns || 80) - 1)}` : `${line}\n`)
        shownAt = start
      }
      await step.run()
      const seconds = (performance.now() - start) / 1000
      took.set(step.key, seconds)
      guessed += step.cost
      spent += seconds
    }
  } finally {
    if (redraws) output.write('\r\x1b[K')
  }
}
