// The script of the page that a browser is driven through. It conducts whole heats, so that the driver is silent while
// anything is timed.
import type { Assignment } from './browser-worker.ts'
import { runHeat, type Pace } from './heat.ts'
import { Mailbox } from './mailbox.ts'
import { END, type Reply, type Session, type Timed, type TimedJob } from './protocol.ts'

/** What the page offers its driver. */
export interface PageGlobals {
  runHeat(jobs: readonly TimedJob[], pace: Pace): Promise<Reply<Timed>[]>
}

declare const crossOriginIsolated: boolean
declare const Worker: new (
  url: string,
  options: { type: 'module' },
) => {
  addEventListener(type: 'message', listener: (event: { data: Reply<unknown> }) => void): void
  addEventListener(type: 'error', listener: (event: { message?: string }) => void): void
  postMessage(assignment: Assignment, transfer: []): void
  terminate(): void
}

function openWorker(job: TimedJob): Session {
  if (!crossOriginIsolated) throw new Error('the page is not cross-origin isolated, so its clock is too coarse')
  // A worker is held to the policy that its own script is served with.
  const worker = new Worker(job.generatesCode ? '/lenient-worker.js' : '/worker.js', { type: 'module' })
  const mailbox = new Mailbox()
  const requests = new Int32Array(new SharedArrayBuffer(4))
  const request = (value: number) => {
    Atomics.store(requests, 0, value)
    Atomics.notify(requests, 0)
  }
  worker.addEventListener('message', ({ data }) => mailbox.deliver(data))
  worker.addEventListener('error', ({ message }) => mailbox.deliver({ error: message ?? 'its worker did not start' }))
  worker.postMessage({ job, requests }, [])
  return {
    loaded: mailbox.next() as Promise<number>,
    ask(value) {
      request(value)
      return mailbox.next()
    },
    async close() {
      if (mailbox.hasFailed) worker.terminate()
      else request(END)
    },
  }
}

Object.assign(globalThis, { runHeat: (jobs, pace) => runHeat(jobs, openWorker, pace) } satisfies PageGlobals)
