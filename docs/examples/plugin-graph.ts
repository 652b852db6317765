// Plugins register factories by id, their ports are wired at run time, and the graph runs in a worker thread.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { register, Signal, wire } from './plugin-graph/graph.ts'
import './plugin-graph/plugins.ts'

// A wrong connection fails when it is wired, before any signal flows.
assert.throws(() => wire(['total', 'words']), { message: 'total gives count, but words takes text.' })

// A plugin cannot break the promise of its own ports.
// @ts-expect-error: Property 'count' does not exist
register('liar', { input: 'text', output: 'count' }, () => (data) => Signal.make('count', { count: data.count }))

// A value crosses a thread as plain data: `toPlain` on one side, `from` on the other.
const worker = new Worker(new URL('./plugin-graph/worker.ts', import.meta.url))

async function send(text: string) {
  worker.postMessage(Signal.toPlain(Signal.make('text', { text })))
  const [plain] = await once(worker, 'message')
  return Signal.as(Signal.from(plain), 'count').count
}

try {
  assert.equal(await send('over the wall'), 3)
  assert.equal(await send('and back'), 5)
} finally {
  await worker.terminate()
}
