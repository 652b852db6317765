import { availableParallelism } from 'node:os'
import { Times, type Heat, type Series } from '../measures/times.ts'
import { evaluateTargets, LEAST_ROUNDS, type Cell, type Results } from '../results/index.ts'
import type { Pace } from '../worker/heat.ts'
import type { Host, RunnableEngine } from './engines/host.ts'
import { processHost } from './engines/processes.ts'
import type { FurtherRounds, Plan } from './plan.ts'
import type { Progress, Step } from './progress.ts'
import type { Workspace } from './workspace.ts'

/** Beyond this, programs that warm up together would compete for memory. */
const MOST_AT_ONCE = 4
const TURNS = 4

/** The rounds on one engine. A browser is open only while they run. */
export class Rounds {
  readonly #engine: RunnableEngine
  readonly #workspace: Workspace
  readonly #times: Times
  #host: Host | undefined

  constructor({ engine, cells }: Plan['engines'][number], { entrants }: Plan, workspace: Workspace) {
    this.#engine = engine
    this.#workspace = workspace
    this.#times = new Times(cells, entrants, engine, workspace)
  }

  get cells(): Cell[] {
    return [...this.#times.measured().values()]
  }

  async #openHost(): Promise<Host> {
    if (!this.#engine.browser) return processHost(this.#engine, this.#workspace)
    // The driver is slow to load, and most runs never need it.
    const { browserHost } = await import('./engines/browser.ts')
    return browserHost(this.#engine, this.#workspace.signal)
  }

  async close(): Promise<void> {
    await this.#host?.close()
    this.#host = undefined
  }

  step(heat: Heat): Step {
    const pace: Pace = { cores: Math.min(MOST_AT_ONCE, availableParallelism()), turns: TURNS }
    return {
      label: `${heat.label} on ${this.#engine.id}`,
      cost: heat.seconds,
      run: async () => {
        await heat.runRound((this.#host ??= await this.#openHost()), pace)
        this.#workspace.signal.throwIfAborted()
      },
    }
  }

  /** The steps of some whole rounds. */
  steps(rounds: number): Step[] {
    return Array.from({ length: rounds }, () => this.#times.heats.map((heat) => this.step(heat))).flat()
  }

  /** Leaves out of later rounds whatever neither the advice nor an open target needs. */
  review(further: FurtherRounds, results: Results): void {
    const measured = this.#times.measured()
    const targets = evaluateTargets({ ...results, cells: [...measured.values()] }, this.#engine.id)
    const open = targets.flatMap(({ checks }) => checks.flatMap(({ openIn = [] }) => openIn))
    const needed = this.#times.chosen(
      (cell, id) =>
        further.advises(cell, id) ||
        open.some(([other, contender]) => other === measured.get(cell) && contender === id),
    )
    for (const heat of this.#times.heats) heat.running = heat.running.filter((series) => needed.has(series))
  }

  /** The rounds that a stage asks for, in order. The cheapest go first, so that a round cut short serves the most cells. */
  heatsOf(stage: Stage, further: FurtherRounds): Heat[] {
    const advising = this.#times.chosen((cell, id) => further.advises(cell, id))
    const isWanted = (series: Series) => !stage.adviceOnly || advising.has(series)
    const heats = this.#times.heats
      .filter(({ running }) => running.some(isWanted))
      .sort((a, b) => a.seconds - b.seconds)
    return Array.from({ length: stage.rounds }, (_, round) => heats.filter(({ rounds }) => rounds <= round)).flat()
  }
}

/** A number of rounds to bring heats up to. */
interface Stage {
  rounds: number
  /** Whether it begins by looking at which targets are open. Each look makes an interval a little too sure, so few do. */
  reviews: boolean
  adviceOnly?: boolean
}

const STAGES: Stage[] = [
  { rounds: LEAST_ROUNDS, reviews: true, adviceOnly: true },
  { rounds: LEAST_ROUNDS, reviews: false },
  { rounds: 5, reviews: true, adviceOnly: true },
  { rounds: 10, reviews: false },
]

/** Spends what is left of the budget on further rounds. Within a stage, engines share the time by their need. */
export async function runFurther(
  engines: readonly Rounds[],
  further: FurtherRounds,
  results: Results,
  progress: Progress,
): Promise<void> {
  for (const stage of STAGES) {
    if (stage.reviews) for (const rounds of engines) rounds.review(further, results)
    const queues = engines.map((rounds) => rounds.heatsOf(stage, further))
    for (const rounds of engines) {
      const needs = queues.map((heats) => heats.reduce((total, heat) => total + heat.seconds, 0))
      const share = needs[0]! / needs.reduce((total, need) => total + need)
      const deadline = progress.seconds + (further.budgetSeconds - progress.seconds) * share
      for (const heat of queues.shift()!) {
        if (progress.seconds + heat.seconds <= deadline) await progress.run(rounds.step(heat))
      }
      await rounds.close()
    }
  }
}
