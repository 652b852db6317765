/**
 * - `steady`: the mean pass, once the engine has stopped compiling.
 * - `amortised`: the same in a few long turns, for work whose collections and rebuilds come only now and then.
 * - `once`: the very first pass.
 * - `import`: loading the program, and no pass at all.
 */
export type Timing = 'steady' | 'amortised' | 'once' | 'import'

/** What a timed program gives, once it has set itself up. */
export interface Trial<Result = unknown> {
  /** The timed work. */
  pass(): Result
  /** One pass of each operation. They run first, so that any code the operations share has seen them all. */
  others?: readonly (() => unknown)[]
  /** Turns a pass's result into its checksum, outside the timed part. By default the result is the checksum. */
  checksum?(result: Result): number
}

/** How a program's `Trial` is timed. */
export interface Schedule {
  timing: Timing
  /** How many of the workload's units one pass does. */
  units: number
  /** The least warm-up, for a program with so much code that it looks steady long before it is. */
  warmUpMs?: number
}

/** A module whose default export takes the JSON at `input`. Both are URLs. */
export interface Job {
  program: string
  input?: string
}

export interface TimedJob extends Job, Schedule {
  /** Lifts the ban on generated code, for a contender that cannot work under it. */
  generatesCode?: boolean
}

// A request is one number, so that a browser's worker can wait for it in shared memory. A positive one asks for a turn
// of that many milliseconds.
export const ONE_PASS = -1
export const CHECKSUM = -2
export const END = -3

/** The passes of one turn. */
export interface Turn {
  passes: number
  totalMs: number
  /** Shows whether the code is still getting faster, since a garbage collection does not move it. */
  medianMs: number
  /** Whether another thread was at work, where the engine lets that be seen. */
  compiling: boolean
}

/** What one round makes of one program. */
export interface Timed {
  nanoseconds: number
  checksum: number
}

export type Reply<Value> = { value: Value; error?: undefined } | { error: string }

/** A program that is set up in a process or worker of its own, and does nothing until it is asked. */
export interface Session {
  /** How long the program took to import. */
  loaded: Promise<number>
  ask(request: number): Promise<unknown>
  close(): Promise<void>
}

export const LONGEST_JOB_SECONDS = 120
