import type { Maker, Value } from '../../contenders/subject.ts'
import type { Trial } from '../../worker/protocol.ts'
import { draw } from '../synthetic/draws.ts'
import type { Setting } from '../workload.ts'

/** A contender's members, and its passes over them. */
export interface World {
  /** For each kind, a function that makes a value. */
  makers: readonly Maker[]
  hold(this: void, values: Iterable<Value>): object
  passes: readonly ((held: object) => number)[]
}

/** How many members the untimed passes run over. */
const FEW = 10_000

/** One at a time, so that a million never have to exist as objects at once. */
function* valuesOf(setting: Setting, { makers }: World): Generator<Value> {
  const { kind, x, y } = draw(setting)
  for (let i = 0; i < kind.length; i++) yield makers[kind[i]!]!(x[i]!, y[i]!)
}

function othersOf(setting: Setting, world: World): Trial['others'] {
  const some = world.hold(valuesOf({ ...setting, members: Math.min(FEW, setting.members) }, world))
  return world.passes.map((pass) => () => pass(some))
}

export function sum(setting: Setting, world: World): Trial<number> {
  const held = world.hold(valuesOf(setting, world))
  const timed = world.passes[0]!
  return { pass: () => timed(held), others: othersOf(setting, world) }
}

/** The first pass raises the total of the last one by `step`. So the checksum is right only if every write is kept. */
export function update({ setting, step }: { setting: Setting; step: number }, world: World): Trial<unknown> {
  const held = world.hold(valuesOf(setting, world))
  const timed = world.passes[0]!
  let passes = 0
  return {
    pass: () => (passes++, timed(held)),
    others: othersOf(setting, world),
    checksum: () => world.passes.at(-1)!(held) - passes * step,
  }
}
