// Plugins bring their own interfaces. Parts are made by id, and wired to each other by interface.
import assert from 'node:assert/strict'
import { connect, create } from './plugin-graph/graph.ts'
import { Meters } from './plugin-graph/meters.ts'

const input = create('input')
const half = create('half')
const peak = create('peak')
const display = create('display')
assert.throws(() => create('reverb'), { message: 'No plugin makes "reverb".' })

connect(input, half) // a source to a sink
connect(half, peak) // the same, across plugins
connect(peak, display) // a gauge, which only the second plugin knows

// A wrong wire fails when it is made, and changes nothing.
assert.throws(() => connect(half, display), { code: 'MISSING_CASE', message: /connect\(gain, display\)/ })
assert.throws(() => connect(half, input), { code: 'MISSING_CASE', message: /connect\(gain, input\)/ })

const frame = Float32Array.of(2, 8, 4)
Meters.as(input, 'source').output?.write(frame)
assert.deepEqual(
  Meters.as(display, 'display').gauges.map((gauge) => gauge.level()),
  [4],
)

// Nothing is copied: the wire is the part's own data, and the frame that arrives is the one that was sent.
assert.equal(Meters.as(input, 'source').output, Meters.as(half, 'sink'))
assert.equal(Meters.as(peak, 'peak').last(), frame)

// A part must implement every interface that its kind claims.
// @ts-expect-error: Property 'level' is missing
Meters.make('peak', { write() {}, last: () => frame })
