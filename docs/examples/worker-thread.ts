// A value must go to a worker thread, and the answer must come back. A thread gets only plain data, so use `toPlain` on one
// side and `from` on the other.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { parentPort, Worker } from 'node:worker_threads'
import { family, kind, operation, type Value } from '@polykind/union-dispatch'

const Signal = family('Signal', { text: kind<{ text: string }>(), count: kind<{ count: number }>() })

const answer = operation('answer', Signal).cases({
  text: ({ text }) => Signal.make('count', { count: text.split(' ').length }),
  count: ({ count }) => Signal.make('text', { text: '*'.repeat(count) }),
})

parentPort?.on('message', (plain: unknown) => parentPort?.postMessage(Signal.toPlain(answer(Signal.from(plain)))))

async function ask(worker: Worker, signal: Value<typeof Signal>) {
  worker.postMessage(Signal.toPlain(signal))
  const [plain]: unknown[] = await once(worker, 'message')
  return Signal.from(plain)
}

// ---- Checks ----

if (!parentPort) {
  const worker = new Worker(new URL(import.meta.url))
  try {
    const reply = await ask(worker, Signal.make('text', { text: 'over the wall' }))
    assert.equal(Signal.as(reply, 'count').count, 3)
    assert.equal(Signal.as(answer(reply), 'text').text, '***')
  } finally {
    await worker.terminate()
  }
}
