// One dedicated worker runs one job in a browser. It has a heap and compiled code of its own, as a process has.
import { load } from './load.ts'
import { END, type Reply, type TimedJob, type Trial } from './protocol.ts'
import { responder } from './timing.ts'

/** The page's only message. It puts each request in `requests[0]`, where zero stands for none. */
export interface Assignment {
  job: TimedJob
  requests: Int32Array
}

declare const self: {
  addEventListener(type: 'message', listener: (event: { data: Assignment }) => void): void
  postMessage(reply: Reply<unknown>): void
  close(): void
}

const send = self.postMessage.bind(self)

async function perform({ job, requests }: Assignment): Promise<void> {
  const { given, importMs } = await load(job, async (url) => (await fetch(url)).text())
  const answer = responder(given as Trial, job)
  send({ value: importMs })
  for (;;) {
    // Blocks, so that the engine gets no idle time in which to collect garbage free of charge.
    Atomics.wait(requests, 0, 0)
    const request = Atomics.exchange(requests, 0, 0)
    if (request === END) return
    if (request !== 0) send({ value: answer(request) })
  }
}

self.addEventListener('message', ({ data }) => {
  void perform(data)
    .catch((error: unknown) => send({ error: error instanceof Error ? error.message : String(error) }))
    .finally(() => self.close())
})
