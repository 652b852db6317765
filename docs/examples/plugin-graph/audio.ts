// A plugin with two interfaces. A trait is an interface, and a kind can have several.
import { kind, trait } from '@polykind/union-dispatch'
import { connect, factories, Part } from './graph.ts'

type Sink = { write(frame: Float32Array): void }

export const Audio = Part.extend({
  source: trait<{ output?: Sink }>(),
  sink: trait<Sink>(),
  input: kind().is('source'),
  gain: kind<{ factor: number }>().is('sink', 'source'),
})

// A handler gets live data, so the wire is a plain reference to the sink.
connect.widen(Audio, Audio).extend({ source: { sink: (source, sink) => void (source.output = sink) } })

factories.set('input', () => Audio.make('input'))
factories.set('half', () => {
  const gain = Audio.make('gain', { factor: 0.5, write })
  const state = Audio.data(gain)
  function write(frame: Float32Array) {
    frame.forEach((sample, at) => (frame[at] = sample * state.factor))
    state.output?.write(frame)
  }
  return gain
})
