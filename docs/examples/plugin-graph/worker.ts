import { parentPort } from 'node:worker_threads'
import type { Data } from '@polykind/union-dispatch'
import { Signal, wire } from './graph.ts'
import './plugins.ts'

const graph = wire(['words', 'total'])

parentPort?.on('message', (plain: Data<typeof Signal>) => {
  parentPort?.postMessage(Signal.toPlain(graph(Signal.from(plain))))
})
