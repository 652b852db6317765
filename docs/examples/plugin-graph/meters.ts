// Another plugin, which knows only the host. It brings an interface of its own.
import { kind } from '@polykind/union-dispatch'
import { connect, factories, Port } from './host.ts'

export const MeterPort = Port.extend({
  gauge: kind<{ read(): number }>(),
  dial: kind<{ reading?: () => number }>(),
})

// A handler gets live data, so the wire is a plain reference.
connect.widen(MeterPort, MeterPort).extend({ gauge: { dial: (gauge, dial) => void (dial.reading = gauge.read) } })

factories.set('peak', () => {
  let peak = 0
  return {
    in: Port.make('input', { write: (frame) => void (peak = Math.max(peak, ...frame)) }),
    level: MeterPort.make('gauge', { read: () => peak }),
  }
})

factories.set('display', () => ({ needle: MeterPort.make('dial') }))
