import { spawn } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { builtFile } from '../locations.ts'
import type { Reply, Schedule } from '../worker/protocol.ts'

const LONGEST_JOB_SECONDS = 120
/** Only the end of a child's output is kept, since a user's handler may print on every call. */
const KEPT_OUTPUT = 100_000

export interface Exit {
  /** Undefined when the process ended well. */
  fault: string | undefined
  output: string
}

/** A run's scratch directory and its child processes. */
export class Workspace {
  readonly directory: string
  readonly #keep: boolean
  readonly #signal: AbortSignal

  /** Aborting `signal` kills the running child. A `kept` directory is not removed at the end. */
  constructor(signal: AbortSignal, kept?: string) {
    if (kept !== undefined) mkdirSync(kept, { recursive: true })
    this.directory = kept === undefined ? mkdtempSync(join(tmpdir(), 'polykind-')) : resolve(kept)
    this.#keep = kept !== undefined
    this.#signal = signal
  }

  write(name: string, text: string): string {
    const path = join(this.directory, name)
    writeFileSync(path, text)
    return path
  }

  /** Settles only once the child is gone, so that an interrupted run leaves none behind. */
  async spawn(command: string, args: readonly string[], seconds = LONGEST_JOB_SECONDS): Promise<Exit> {
    this.#signal.throwIfAborted()
    // Loading extra certificates can triple Node's start-up, and a worker opens no connection.
    const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env
    const child = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'pipe'] })
    let output = ''
    let fault: string | undefined
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-KEPT_OUTPUT)))
    }
    const kill = () => {
      child.kill('SIGKILL')
      // A grandchild may hold the pipes open.
      child.stdout.destroy()
      child.stderr.destroy()
    }
    const timer = setTimeout(() => {
      fault = `it did not finish in ${seconds} s`
      kill()
    }, seconds * 1000)
    this.#signal.addEventListener('abort', kill)
    child.on('error', (error) => (fault ??= error.message))
    await new Promise<void>((done) =>
      child.on('close', (status, signal) => {
        if (status !== 0) fault ??= signal ? `it was ended by ${signal}` : `it exited with status ${status}`
        done()
      }),
    )
    clearTimeout(timer)
    this.#signal.removeEventListener('abort', kill)
    this.#signal.throwIfAborted()
    return { fault, output }
  }

  /** Writes a program and its job, and returns the job's file. */
  prepare(name: string, source: string, schedule?: Schedule): string {
    const program = pathToFileURL(this.write(`${name}.mjs`, source)).href
    return this.write(`${name}.json`, JSON.stringify({ program, ...schedule }))
  }

  /** Runs a prepared job in a fresh process of an engine. */
  async work<Value>(engine: string, job: string, flags: readonly string[] = []): Promise<Reply<Value>> {
    const replyFile = job.replace(/json$/, 'reply.json')
    rmSync(replyFile, { force: true })
    const { fault, output } = await this.spawn(engine, [...flags, builtFile('worker.js'), job, replyFile])
    if (existsSync(replyFile)) return JSON.parse(readFileSync(replyFile, 'utf8')) as Reply<Value>
    const cause = output.split('\n').find((line) => /error/i.test(line))
    return { error: `${fault ?? 'it exited with no result'}${cause ? ` (${cause.trim().slice(0, 200)})` : ''}` }
  }

  dispose(): void {
    if (!this.#keep) rmSync(this.directory, { recursive: true, force: true })
  }
}
