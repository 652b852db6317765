import type { Define, Subject, Value } from '../../contenders/subject.ts'
import { promote } from '../../worker/collector.ts'
import type { Trial } from '../../worker/protocol.ts'
import type { Setting } from '../workload.ts'
import { draw, populate, valuesOf } from './draws.ts'

export function defining(setting: Setting, define: Define): Trial<Subject> {
  return { pass: define, checksum: (subject) => subject.passes[0]!(valuesOf(setting, subject)) }
}

export function firstCall(setting: Setting, define: Define): Trial<unknown[]> {
  const subject = define()
  const value = valuesOf(setting, subject)[0]!
  return { pass: () => subject.operations.map((operation) => operation(value)), checksum: ([first]) => Number(first) }
}

export function convert(setting: Setting, define: Define): Trial<Value[]> {
  const { literals, from, passes } = define()
  const objects = populate(draw(setting), literals)
  function pass() {
    const values = objects.map(from)
    promote(values.length)
    return values
  }
  return { pass, checksum: passes[0] }
}

export function collect(setting: Setting, define: Define): Trial<object> {
  const subject = define()
  const values = valuesOf(setting, subject)
  return { pass: () => subject.hold(values), checksum: subject.passes[0] }
}

export function firstPass(setting: Setting, define: Define): Trial<number> {
  const subject = define()
  const values = valuesOf(setting, subject)
  return { pass: () => subject.passes[0]!(subject.hold(values)) }
}
