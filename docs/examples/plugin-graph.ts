// Plugins that do not know each other supply parts, and a user wires the parts' named ports together. A plugin may bring
// an interface of its own, and a wire between ports that do not fit must fail when it is made.
// The solution is in the folder of this name: a host, and two plugins.
import assert from 'node:assert/strict'
import './plugin-graph/audio.ts'
import { connect, create, Port, port } from './plugin-graph/host.ts'
import { MeterPort } from './plugin-graph/meters.ts'

const mixer = create('mixer')
const peak = create('peak')
const display = create('display')

connect(port(mixer, 'out'), port(peak, 'in')) // across plugins, by the host's interface
connect(port(peak, 'level'), port(display, 'needle')) // by an interface that only one plugin knows

// ---- Checks ----

const play = (input: string, frame: number[]) => Port.as(port(mixer, input), 'input').write(frame)
const needle = () => MeterPort.as(port(display, 'needle'), 'dial').reading?.()

// Two ports of one interface stay apart.
play('music', [2, 8, 4])
assert.equal(needle(), 4)
play('voice', [2, 8, 4])
assert.equal(needle(), 8)

assert.throws(() => connect(port(mixer, 'out'), port(display, 'needle')), {
  code: 'MISSING_CASE',
  message: /connect\(output, dial\)/,
})
assert.throws(() => port(mixer, 'left'), { message: 'There is no port "left", only voice, music, out.' })
assert.throws(() => create('reverb'), { message: 'No plugin makes "reverb".' })

// A port must implement its interface.
// @ts-expect-error: Property 'read' is missing
MeterPort.make('gauge', {})
