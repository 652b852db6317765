import { LONGEST_JOB_SECONDS, type Reply } from './protocol.ts'

/** Turns a worker's replies into promises. One reply is awaited at a time, and the first error is final. */
export class Mailbox {
  #error: string | undefined
  #waiting: ((reply: Reply<unknown>) => void) | undefined

  get hasFailed(): boolean {
    return this.#error !== undefined
  }

  deliver(reply: Reply<unknown>): void {
    this.#error ??= reply.error
    this.#waiting?.(reply)
  }

  async next(): Promise<unknown> {
    if (this.#error !== undefined) throw new Error(this.#error)
    const late = { error: `it did not finish in ${LONGEST_JOB_SECONDS} s` }
    const timer = setTimeout(() => this.deliver(late), LONGEST_JOB_SECONDS * 1000)
    const reply = await new Promise<Reply<unknown>>((resolve) => (this.#waiting = resolve))
    clearTimeout(timer)
    if (reply.error !== undefined) throw new Error(reply.error)
    return reply.value
  }
}
