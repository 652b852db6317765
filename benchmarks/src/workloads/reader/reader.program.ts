import { promote } from '../../worker/collector.ts'
import type { Trial } from '../../worker/protocol.ts'
import { draw, populate } from '../synthetic/draws.ts'
import type { Setting } from '../workload.ts'

type Makers = readonly ((x: number, y: number) => unknown)[]

/** A problem in one contender's form. */
export interface Reader {
  /** For each kind, one of what the reader has. Absent where the program builds its own nodes. */
  makers?: Makers
  /** Declares the family and the operations. */
  define(this: void): {
    /** For each kind, a node. */
    makers: Makers
    /** Converts, collects and groups, as far as the contender must. */
    enter(this: void, items: unknown[]): unknown
    /** For each operation, a pass over what `enter` gives. */
    passes: readonly ((members: unknown) => number)[]
  }
}

/** Everything between having the data and having the first result. */
export function first(setting: Setting, reader: Reader): Trial<number> {
  const draws = draw(setting)
  const items = reader.makers && populate(draws, reader.makers)
  function pass() {
    const { makers, enter, passes } = reader.define()
    const members = enter(items ?? populate(draws, makers))
    if (members !== items) promote(setting.members)
    return passes[0]!(members)
  }
  return { pass }
}

export function later(setting: Setting, reader: Reader): Trial<number> {
  const { makers, enter, passes } = reader.define()
  const items = populate(draw(setting), reader.makers ?? makers)
  const [members, some] = [enter(items), enter(items.slice(0, 10_000))]
  return { pass: () => passes[0]!(members), others: passes.map((pass) => () => pass(some)) }
}
