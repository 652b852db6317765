import { availableParallelism } from 'node:os'

/** A piece of a run. Steps with the same `key` do the same work, so the first tells how long the rest will take. */
export interface Step {
  label: string
  key: string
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

/**
 * Runs the stages' steps one at a time, showing how far it is and how long the rest should take. A stage after the
 * first is begun only if it should end within `budget` seconds. Returns how many stages ran.
 */
export async function runStages(
  stages: readonly (readonly Step[])[],
  output: Output,
  budget = Infinity,
): Promise<number> {
  const redraws = output.isTTY === true && process.env.TERM !== 'dumb'
  const steps = stages.flat()
  const began = performance.now()
  const took = new Map<string, number>()
  // Starting above zero keeps the first few steps from swinging the estimate.
  let [guessed, spent] = [10, 10]
  let [done, shownAt] = [0, -Infinity]
  const estimate = (some: readonly Step[]) =>
    some.reduce((sum, { key, cost }) => sum + (took.get(key) ?? (cost * spent) / guessed), 0)
  const elapsed = () => (performance.now() - began) / 1000

  try {
    for (const [index, stage] of stages.entries()) {
      if (index > 0 && elapsed() + estimate(stage) > budget) return index
      const stageEnd = done + stage.length
      for (const step of stage) {
        const start = elapsed()
        if (redraws || start - shownAt >= QUIET_SECONDS) {
          const left = Math.min(
            estimate(steps.slice(done)),
            Math.max(estimate(steps.slice(done, stageEnd)), budget - start),
          )
          const line = `[${done + 1}/${steps.length}] about ${formatDuration(left)} left: ${step.label}`
          output.write(redraws ? `\r\x1b[K${line.slice(0, (output.columns || 80) - 1)}` : `${line}\n`)
          shownAt = start
        }
        await step.run()
        took.set(step.key, elapsed() - start)
        guessed += step.cost
        spent += elapsed() - start
        done++
      }
    }
    return stages.length
  } finally {
    if (redraws) output.write('\r\x1b[K')
  }
}
