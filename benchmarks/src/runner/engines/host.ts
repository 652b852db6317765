import type { Engine } from '../../results/index.ts'
import type { Pace } from '../../worker/heat.ts'
import type { Reply, Timed, TimedJob } from '../../worker/protocol.ts'

export interface RunnableEngine extends Engine {
  path: string
}

/** A timed job, and the file that holds it. */
export interface StoredJob extends TimedJob {
  file: string
}

/** An engine that is ready to time programs. */
export interface Host {
  runHeat(jobs: readonly StoredJob[], pace: Pace): Promise<Reply<Timed>[]>
  close(): Promise<void>
}
