import type { Define, Value } from '../../contenders/subject.ts'
import type { Trial } from '../../worker/protocol.ts'
import type { Setting } from '../workload.ts'
import { draw } from './draws.ts'

/** A value lives until this many more have been made, which outlasts an engine's young generation. */
const LIFETIME = 500_000

export function make(setting: Setting, define: Define): Trial<Value[]> {
  const { members } = setting
  const { makers, passes } = define()
  const { kind, x, y } = draw(setting)
  const batches = Array.from({ length: Math.ceil(LIFETIME / members) }, () => Array<Value>(members).fill(makers))
  let next = 0
  function pass() {
    const values = batches[next++ % batches.length]!
    for (let i = 0; i < kind.length; i++) values[i] = makers[kind[i]!]!(x[i]!, y[i]!)
    return values
  }
  return { pass, checksum: passes[0] }
}
