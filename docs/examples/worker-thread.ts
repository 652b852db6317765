// A value crosses a thread as plain data: `toPlain` on one side, `from` on the other.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { parentPort, Worker } from 'node:worker_threads'
import { family, kind, operation } from '@polykind/union-dispatch'

const Signal = family('Signal', { text: kind<{ text: string }>(), count: kind<{ count: number }>() })

const answer = operation('answer', Signal).cases({
  text: ({ text }) => Signal.make('count', { count: text.split(' ').length }),
  count: ({ count }) => Signal.make('text', { text: '*'.repeat(count) }),
})

if (parentPort) {
  parentPort.on('message', (plain: unknown) => parentPort?.postMessage(Signal.toPlain(answer(Signal.from(plain)))))
} else {
  const worker = new Worker(new URL(import.meta.url))
  try {
    worker.postMessage(Signal.toPlain(Signal.make('text', { text: 'over the wall' })))
    const [plain]: unknown[] = await once(worker, 'message')
    const reply = Signal.from(plain)
    assert.equal(Signal.as(reply, 'count').count, 3)
    assert.equal(Signal.as(answer(reply), 'text').text, '***')
  } finally {
    await worker.terminate()
  }
}
