import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { setMaxListeners } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { Duplex } from 'node:stream'
import { pathToFileURL } from 'node:url'
import { builtFile } from '../locations.ts'
import { LONGEST_JOB_SECONDS, type Job, type Reply } from '../worker/protocol.ts'

/** Only the end of a child's output is kept, since a user's handler may print on every call. */
const KEPT_OUTPUT = 100_000

export interface Exit {
  /** Undefined when the process ended well. */
  fault: string | undefined
  output: string
}

export interface Child {
  /** The child's file descriptor 3. */
  channel: Duplex
  /** Settles only once the child is gone, so that an interrupted run leaves none behind. */
  exit: Promise<Exit>
  kill(this: void): void
}

/** Why a worker that gave no reply ended. */
export function explainExit({ fault, output }: Exit): string {
  const cause = output.split('\n').find((line) => /error/i.test(line))
  return `${fault ?? 'it exited with no result'}${cause ? ` (${cause.trim().slice(0, 200)})` : ''}`
}

/** A run's scratch directory and its child processes. */
export class Workspace {
  readonly directory: string
  readonly signal: AbortSignal
  readonly #keep: boolean
  readonly #inputs = new Map<unknown, string>()

  /** Aborting `signal` kills the running children. A `kept` directory is not removed at the end. */
  constructor(signal: AbortSignal, kept?: string) {
    if (kept !== undefined) mkdirSync(kept, { recursive: true })
    this.directory = kept === undefined ? mkdtempSync(join(tmpdir(), 'polykind-')) : resolve(kept)
    this.#keep = kept !== undefined
    this.signal = signal
    // Every program of a heat listens at once.
    setMaxListeners(0, signal)
  }

  write(name: string, text: string): string {
    const path = join(this.directory, name)
    writeFileSync(path, text)
    return path
  }

  /** The URL of a file that holds a program's input. Equal inputs get the same. */
  storeInput(input: unknown): string | undefined {
    if (input !== undefined && !this.#inputs.has(input)) {
      const text = JSON.stringify(input)
      const name = `input-${createHash('sha256').update(text).digest('hex').slice(0, 16)}.json`
      this.#inputs.set(input, pathToFileURL(this.write(name, text)).href)
    }
    return this.#inputs.get(input)
  }

  /** Writes a program and its job, and returns the job with its file. */
  storeJob<More extends object>(
    name: string,
    source: string,
    input: unknown,
    more: More,
  ): Job & More & { file: string } {
    const program = pathToFileURL(this.write(`${name}.mjs`, source)).href
    const job = { program, input: this.storeInput(input), ...more }
    return { ...job, file: this.write(`${name}.json`, JSON.stringify(job)) }
  }

  /** The file of a job that is not timed, for `work`. */
  prepare(name: string, source: string, input?: unknown): string {
    return this.storeJob(name, source, input, {}).file
  }

  start(command: string, args: readonly string[]): Child {
    this.signal.throwIfAborted()
    // Loading extra certificates can triple Node's start-up, and a worker opens no connection.
    const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env
    const child = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] })
    const channel = child.stdio[3] as Duplex
    let output = ''
    let fault: string | undefined
    for (const stream of [child.stdout!, child.stderr!]) {
      stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-KEPT_OUTPUT)))
    }
    const kill = () => {
      child.kill('SIGKILL')
      // A grandchild may hold the pipes open.
      for (const stream of child.stdio) stream?.destroy()
    }
    this.signal.addEventListener('abort', kill)
    child.on('error', (error) => (fault ??= error.message))
    channel.on('error', kill)
    const exit = new Promise<Exit>((done) =>
      child.on('close', (status, signal) => {
        if (status !== 0) fault ??= signal ? `it was ended by ${signal}` : `it exited with status ${status}`
        this.signal.removeEventListener('abort', kill)
        done({ fault, output })
      }),
    )
    return { channel, exit, kill }
  }

  /** Runs a command to its end, for at most `seconds`. */
  async spawn(command: string, args: readonly string[], seconds = LONGEST_JOB_SECONDS): Promise<Exit> {
    const { exit, kill } = this.start(command, args)
    let isLate = false
    const timer = setTimeout(() => {
      isLate = true
      kill()
    }, seconds * 1000)
    const { fault, output } = await exit
    clearTimeout(timer)
    this.signal.throwIfAborted()
    return { fault: isLate ? `it did not finish in ${seconds} s` : fault, output }
  }

  /** Runs a prepared job in a fresh process of Node or Bun. */
  async work<Value>(engine: string, job: string, flags: readonly string[] = []): Promise<Reply<Value>> {
    const replyFile = job.replace(/json$/, 'reply.json')
    rmSync(replyFile, { force: true })
    const exit = await this.spawn(engine, [...flags, builtFile('worker.js'), job, replyFile])
    if (existsSync(replyFile)) return JSON.parse(readFileSync(replyFile, 'utf8')) as Reply<Value>
    return { error: explainExit(exit) }
  }

  dispose(): void {
    if (!this.#keep) rmSync(this.directory, { recursive: true, force: true })
  }
}
