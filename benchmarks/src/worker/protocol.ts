/**
 * - `steady`: the median pass of the fastest window, once the engine has stopped compiling.
 * - `amortised`: the mean pass, where a median would hide collections and rebuilds that come only now and then.
 * - `once`: the very first pass.
 */
export type Timing = 'steady' | 'amortised' | 'once'

/** The default export of a timed program. */
export interface Trial {
  /** The timed work. */
  pass(): unknown
  /** One pass of each operation. They run first, so that any code the operations share has seen them all. */
  others?: readonly (() => unknown)[]
  /** Runs before each pass, outside the timed part. */
  before?(): void
  /** Turns a pass's result into its checksum, outside the timed part. By default the result is the checksum. */
  checksum?(result: unknown): number
}

/** How a program's `Trial` is timed. */
export interface Schedule {
  timing: Timing
  units: number
  watchMs: number
}

/** What a worker is asked to do with a program: time its `Trial`, or call its default export and send the result. */
export type Job = { program: string } & (Schedule | { timing?: undefined })

export interface Timed {
  nanoseconds: number
  checksum: number
  /** Whether any code was generated at run time. */
  generated: boolean
}

export type Reply<Value> = { value: Value; error?: undefined } | { error: string }
