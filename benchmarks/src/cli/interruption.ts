import { constants } from 'node:os'
import { explainFileError } from '../input/input-error.ts'
import { Workspace } from '../runner/workspace.ts'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

export class Interrupted extends Error {
  /** 128 plus the signal's number, as a shell reports it. */
  readonly exitCode: number

  constructor(signal: (typeof SIGNALS)[number]) {
    super(`stopped by ${signal}. Nothing was written.`)
    this.exitCode = 128 + constants.signals[signal]
  }
}

/** Gives `task` a workspace. A signal kills its child processes and ends it with `Interrupted`, leaving no files. */
export async function withWorkspace<Result>(
  task: (workspace: Workspace) => Promise<Result>,
  kept?: string,
): Promise<Result> {
  const controller = new AbortController()
  const interrupt = (signal: (typeof SIGNALS)[number]) => controller.abort(new Interrupted(signal))
  let workspace: Workspace
  try {
    workspace = new Workspace(controller.signal, kept)
  } catch (error) {
    throw explainFileError(error, `create ${kept ?? 'a temporary directory'}`)
  }
  for (const signal of SIGNALS) process.on(signal, interrupt)
  try {
    return await task(workspace)
  } catch (error) {
    // Ctrl-C reaches the children too, and the fault that this causes is not the one to report.
    throw controller.signal.aborted ? controller.signal.reason : error
  } finally {
    workspace.dispose()
    for (const signal of SIGNALS) process.off(signal, interrupt)
  }
}
