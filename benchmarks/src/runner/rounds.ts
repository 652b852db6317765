import { availableParallelism } from 'node:os'
import { Times, type Heat } from '../measures/times.ts'
import { evaluateTargets, type Cell, type Results } from '../results/index.ts'
import type { Pace } from '../worker/heat.ts'
import type { Host, RunnableEngine } from './engines/host.ts'
import { processHost } from './engines/processes.ts'
import type { FurtherRounds, Plan } from './plan.ts'
import type { Progress, Step } from './progress.ts'
import type { Workspace } from './workspace.ts'

/** Beyond this, programs that warm up together would compete for memory. */
const MOST_AT_ONCE = 4
const TURNS = 6

/** The rounds on one engine. A browser is open only while they run. */
export class Rounds {
  readonly #engine: RunnableEngine
  readonly #workspace: Workspace
  readonly #times: Times
  readonly #steps: Map<Heat, Step>
  #host: Host | undefined

  constructor({ engine, cells }: Plan['engines'][number], { entrants }: Plan, workspace: Workspace) {
    this.#engine = engine
    this.#workspace = workspace
    this.#times = new Times(cells, entrants, engine, workspace)
    const pace: Pace = { cores: Math.min(MOST_AT_ONCE, availableParallelism()), turns: TURNS }
    const stepFor = (heat: Heat): Step => ({
      label: `${heat.label} on ${engine.id}`,
      cost: heat.cost,
      run: async () => {
        await heat.runRound((this.#host ??= await this.#openHost()), pace)
        workspace.signal.throwIfAborted()
      },
    })
    this.#steps = new Map(this.#times.heats.map((heat) => [heat, stepFor(heat)]))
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

  get cells(): Cell[] {
    return [...this.#times.measured().values()]
  }

  /** The steps of some whole rounds. */
  steps(rounds: number): Step[] {
    return Array.from({ length: rounds }, () => [...this.#steps.values()]).flat()
  }

  /**
   * Runs further rounds until the cells have what they want, or `deadline` is reached. Which cells are open is decided
   * once, before any of them: to stop a cell as soon as it looked decided would make its interval too sure.
   */
  async runFurther(further: FurtherRounds, results: Results, progress: Progress, deadline: number): Promise<void> {
    const measured = this.#times.measured()
    const targets = evaluateTargets({ ...results, cells: [...measured.values()] }, this.#engine.id)
    const open = new Set(targets.flatMap(({ checks }) => checks.flatMap(({ openIn = [] }) => openIn)))
    const wanted = (heat: Heat) =>
      Math.max(...heat.cells.map((cell) => further.wanted(cell, open.has(measured.get(cell)!))))
    // The cheapest go first, so that a round that is cut short has served the most cells.
    let waiting = [...this.#steps].sort(([, a], [, b]) => progress.estimate(a) - progress.estimate(b))
    const fits = (step: Step) => progress.seconds + progress.estimate(step) <= deadline
    while ((waiting = waiting.filter(([heat, step]) => heat.rounds < wanted(heat) && fits(step))).length > 0) {
      for (const [, step] of waiting) if (fits(step)) await progress.run(step)
    }
  }
}
