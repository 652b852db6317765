// A plugin: one more type, with its cases and one conversion. The tower does not import it.
import { foreign } from '@polykind/type-erasure'
import * as tower from './tower.ts'

export class Interval {
  readonly low: number
  readonly high: number

  constructor(...bounds: number[]) {
    this.low = Math.min(...bounds)
    this.high = Math.max(...bounds)
  }
}

declare module './tower.ts' {
  interface Results {
    interval: Interval
  }
}

const Num = tower.Num.extend({ interval: foreign(Interval).is('scalar') })

// These are the tower's own functions, typed to take an `Interval` too.
export const add = tower.add.widen(Num, Num)
export const multiply = tower.multiply.widen(Num, Num)

add.extend({ interval: { interval: (a, b) => new Interval(a.low + b.low, a.high + b.high) } })
multiply.extend({
  interval: { interval: (a, b) => new Interval(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high) },
})
for (const each of [add, multiply]) each.promote({ number: { interval: (exact) => new Interval(exact) } })
