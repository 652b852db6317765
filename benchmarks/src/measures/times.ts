import type { Entrant } from '../contenders/index.ts'
import type { Cell, Engine, Measurement } from '../results/index.ts'
import type { Host, StoredJob } from '../runner/engines/host.ts'
import type { Workspace } from '../runner/workspace.ts'
import type { Pace } from '../worker/heat.ts'
import type { Timed } from '../worker/protocol.ts'
import { settingOf } from '../workloads/matrix.ts'
import { USUAL, type PlannedCell, type Program } from '../workloads/workload.ts'

/** One contender's program, and what the rounds made of it. */
export interface Series {
  entrant: Entrant
  program: Program
  job: StoredJob
  rounds: Timed[]
  failure?: string
}

const GUESSED_SECONDS = { steady: 0.3, amortised: 0.5, once: 0.1, import: 0.1 }

/** The programs that are timed together, round after round: a cell's, and those of any cell that shares one with it. */
export class Heat {
  readonly cells: PlannedCell[]
  readonly series: Series[]
  /** Those that the next round times. One that is left out never returns, so samples stay paired by their index. */
  running: Series[]
  rounds = 0
  /** How long a program took in the last round. */
  #secondsEach: number | undefined

  constructor(cells: PlannedCell[], series: Series[]) {
    this.cells = cells
    this.series = series
    this.running = series
  }

  get label(): string {
    return describeCell(this.cells[0]!)
  }

  /** How long the next round should take. */
  get seconds(): number {
    const guess = GUESSED_SECONDS[this.series[0]!.job.timing] * (1 + this.cells[0]!.members / 700_000)
    return this.running.length * (this.#secondsEach ?? guess)
  }

  /** Every other round runs backwards, so that no contender always follows the same other. */
  async runRound(host: Host, pace: Pace): Promise<void> {
    const start = performance.now()
    const timed = this.rounds++ % 2 === 0 ? this.running : this.running.toReversed()
    const replies = await host.runHeat(
      timed.map(({ job }) => job),
      pace,
    )
    replies.forEach((reply, index) => {
      if (reply.error === undefined) timed[index]!.rounds.push(reply.value)
      else timed[index]!.failure = reply.error
    })
    this.#secondsEach = (performance.now() - start) / 1000 / Math.max(1, timed.length)
    this.running = this.running.filter(({ failure }) => failure === undefined)
  }
}

/** Such as `call 16 100000 shuffled`. Numbers and variant are named only where they are not the usual ones. */
function describeCell({ workload, kinds, members, order, numbers, variant }: PlannedCell): string {
  const unusual = [numbers, variant].filter((each) => each && each !== USUAL.numbers && each !== USUAL.variant)
  return [workload.id, kinds, members, order, ...unusual].join(' ')
}

function takesPart({ id, exports }: Entrant, { contenders, workload: { needs } }: PlannedCell): boolean {
  return contenders.includes(id) && (needs === undefined || exports === undefined || exports.includes(needs))
}

/** The value that more than half share. */
function majority(values: readonly number[]): number | undefined {
  return values.find((value) => values.filter((other) => other === value).length * 2 > values.length)
}

/** Holds a program to its oracle. With none, the hand-written code is right, or failing that the majority. */
function wrongChecksum(own: Series, all: readonly Series[]): string | undefined {
  if (own.rounds.length === 0) return undefined
  const expected =
    own.program.expected?.() ??
    all.find(({ entrant }) => entrant.id === 'switch')?.rounds[0]?.checksum ??
    majority(all.flatMap(({ rounds }) => rounds.map(({ checksum }) => checksum)))
  if (expected === undefined) return 'the contenders do not agree on a checksum'
  const wrong = own.rounds.find(({ checksum }) => checksum !== expected)
  return wrong && `checksum ${wrong.checksum}, expected ${expected}`
}

function toMeasurement(own: Series, all: readonly Series[], cell: PlannedCell): Measurement {
  const failure = own.failure ?? wrongChecksum(own, all)
  const { timedMembers = cell.members } = own.program
  return {
    contender: own.entrant.id,
    samples: own.rounds.map(({ nanoseconds }) => Number(nanoseconds.toPrecision(4))),
    ...(timedMembers !== cell.members && { timedMembers }),
    ...(failure !== undefined && { failure }),
  }
}

/** The timing of some cells on one engine. */
export class Times {
  readonly #engine: Engine
  readonly #seriesOf = new Map<PlannedCell, Series[]>()
  heats: Heat[] = []

  constructor(cells: readonly PlannedCell[], entrants: readonly Entrant[], engine: Engine, workspace: Workspace) {
    this.#engine = engine
    const known = new Map<string, Series>()
    const seriesFor = (cell: PlannedCell, entrant: Entrant) => {
      const program = cell.workload.program(settingOf(cell), entrant)
      const { source, input, timing, units, warmUpMs } = program
      const key = [timing, workspace.storeInput(input), source].join()
      if (!known.has(key)) {
        const name = `${describeCell(cell)} ${entrant.id}`.replace(/\W/g, '-')
        const generatesCode = program.generatesCode ?? entrant.generatesCode
        const job = workspace.storeJob(name, source, input, { timing, units, warmUpMs, generatesCode })
        known.set(key, { entrant, program, job, rounds: [] })
      }
      return known.get(key)!
    }
    for (const cell of cells) {
      const series = entrants.filter((entrant) => takesPart(entrant, cell)).map((entrant) => seriesFor(cell, entrant))
      if (series.length === 0) continue
      this.#seriesOf.set(cell, series)
      const joined = [
        ...this.heats.filter((heat) => heat.series.some((each) => series.includes(each))),
        new Heat([cell], series),
      ]
      this.heats = [
        ...this.heats.filter((heat) => !joined.includes(heat)),
        new Heat(
          joined.flatMap((heat) => heat.cells),
          [...new Set(joined.flatMap((heat) => heat.series))],
        ),
      ]
    }
  }

  /** The programs of the contenders that `isChosen` picks in some cell. */
  chosen(isChosen: (cell: PlannedCell, contender: string) => boolean): Set<Series> {
    return new Set(
      [...this.#seriesOf].flatMap(([cell, series]) => series.filter(({ entrant }) => isChosen(cell, entrant.id))),
    )
  }

  /** Each cell with the samples that it has so far. */
  measured(): Map<PlannedCell, Cell> {
    return new Map(
      Array.from(this.#seriesOf, ([cell, series]) => {
        const measurements = series.map((each) => toMeasurement(each, series, cell))
        return [cell, { engine: this.#engine.id, workload: cell.workload.id, ...settingOf(cell), measurements }]
      }),
    )
  }
}
