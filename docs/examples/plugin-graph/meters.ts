// A second plugin implements an interface of the first, and adds one of its own.
import { kind, trait } from '@polykind/union-dispatch'
import { Audio } from './audio.ts'
import { connect, factories } from './graph.ts'

type Gauge = { level(): number }

export const Meters = Audio.extend({
  gauge: trait<Gauge>(),
  peak: kind<{ last(): Float32Array }>().is('sink', 'gauge'),
  display: kind<{ gauges: Gauge[] }>(),
})

connect.widen(Meters, Meters).extend({ gauge: { display: (gauge, display) => void display.gauges.push(gauge) } })

factories.set('display', () => Meters.make('display', { gauges: [] }))
factories.set('peak', () => {
  let last: Float32Array = new Float32Array()
  return Meters.make('peak', {
    write: (frame) => void (last = frame),
    level: () => Math.max(0, ...last),
    last: () => last,
  })
})
