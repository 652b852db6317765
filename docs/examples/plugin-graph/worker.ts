import { parentPort } from 'node:worker_threads'
import { Signal, wire } from './graph.ts'
import './plugins.ts'

const graph = wire(['words', 'total'])

parentPort?.on('message', (plain: unknown) => {
  parentPort?.postMessage(Signal.toPlain(graph(Signal.from(plain))))
})
