import type { Define } from '../../contenders/subject.ts'
import type { Trial } from '../../worker/protocol.ts'
import { passTrial } from '../passes.ts'
import type { Setting } from '../workload.ts'
import { valuesOf } from './draws.ts'

interface Input {
  setting: Setting
  /** How many members the untimed operations run over. */
  few?: number
}

export function sum({ setting, few }: Input, define: Define): Trial<number> {
  const subject = define()
  return passTrial(subject, valuesOf(setting, subject), few)
}

/** Each pass feeds a stream of events to a state, and gives the last state, which ends with two numbers. */
export function steps({ setting, few }: Input, define: Define<object>): Trial<object> {
  const subject = define()
  function checksum(state: object): number {
    const [balance = NaN, trail = NaN] = Object.values(state).slice(-2).map(Number)
    return stateChecksum(balance, trail)
  }
  return { ...passTrial(subject, valuesOf(setting, subject), few), checksum }
}

export const stateChecksum = (balance: number, trail: number) => balance * 2 ** 24 + trail
