import type { Define, Members, Subject, Value } from '../../contenders/subject.ts'
import type { Trial } from '../../worker/protocol.ts'
import type { Setting } from '../workload.ts'
import { draw, populate } from './draws.ts'

/** A value lives until this many more have been made, which outlasts an engine's young generation. */
const LIFETIME = 500_000

/** Times `fill`, which puts a new value for each member in an array that is then kept for a value's lifetime. */
function keeping(members: number, subject: Subject, fill: (values: Value[]) => void): Trial<Value[]> {
  const batches = Array.from({ length: Math.ceil(LIFETIME / members) }, () => Array<Value>(members).fill(subject))
  let next = 0
  function pass() {
    const values = batches[next++ % batches.length]!
    fill(values)
    return values
  }
  return { pass, checksum: subject.passes[0] }
}

export function make(setting: Setting, define: Define): Trial<Value[]> {
  const subject = define()
  const { makers } = subject
  const { kind, x, y } = draw(setting)
  return keeping(setting.members, subject, (values) => {
    for (let i = 0; i < kind.length; i++) values[i] = makers[kind[i]!]!(x[i]!, y[i]!)
  })
}

export function from(setting: Setting, define: Define): Trial<Value[]> {
  const subject = define()
  const convert = subject.from
  const objects = populate(draw(setting), subject.literals)
  return keeping(setting.members, subject, (values) => {
    for (let i = 0; i < objects.length; i++) values[i] = convert(objects[i]!)
  })
}

export function build(setting: Setting, define: Define): Trial<Members | Value[]> {
  const { makers, collect, passes } = define()
  const draws = draw(setting)
  const { kind, x, y } = draws
  function fill(members: Members) {
    for (let i = 0; i < kind.length; i++) members.add(makers[kind[i]!]!(x[i]!, y[i]!))
    return members
  }
  return { pass: () => (collect ? fill(collect()) : populate(draws, makers)), checksum: passes[0] }
}
