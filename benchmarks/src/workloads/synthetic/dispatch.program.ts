import type { Define, Value } from '../../contenders/subject.ts'
import type { Trial } from '../../worker/protocol.ts'
import { passTrial } from '../passes.ts'
import type { Setting } from '../workload.ts'
import { draw, populate, valuesOf } from './draws.ts'

interface Input {
  setting: Setting
  /** How many members the untimed operations run over. */
  few?: number
}

export function sum({ setting, few }: Input, define: Define): Trial<number> {
  const subject = define()
  return passTrial(subject, valuesOf(setting, subject), few)
}

export function findPairs({ setting, few }: Input, define: Define<unknown[]>): Trial<unknown[]> {
  const subject = define()
  return { ...passTrial(subject, valuesOf(setting, subject), few), checksum: (found) => found.length }
}

/** Every operation is timed, one after the other. */
export function sumEveryOperation(setting: Setting, define: Define): Trial<number> {
  const subject = define()
  const held = subject.hold(valuesOf(setting, subject))
  return { pass: () => subject.passes.reduce((total, pass) => total + pass(held), 0) }
}

/** The last operation is no transition: it reads a state. */
export function stateMachine(events: Setting, define: Define<Value>): Trial<Value> {
  const subject = define()
  const transitions = { ...subject, passes: subject.passes.slice(0, -1) }
  const read = subject.operations.at(-1)!
  return {
    ...passTrial(transitions, populate(draw(events), subject.makers), 5000),
    checksum: (state) => Number(read(state)),
  }
}
