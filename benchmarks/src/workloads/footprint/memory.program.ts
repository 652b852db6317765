import type { Define, Members, Value } from '../../contenders/subject.ts'
import type { Memory } from '../../results/format.ts'
import { liveBytes } from '../../worker/heap.ts'
import { draw } from '../synthetic/draws.ts'
import type { Setting } from '../workload.ts'

export type Bytes = Pick<Memory, 'valueBytes' | 'collectionBytes'>

/** Whatever is counted is put here, so that no engine can collect it early. */
const alive: unknown[] = []

export function memory(setting: Setting, define: Define): Bytes {
  const { makers, operations, collect } = define()
  const draws = draw(setting)
  const makeAt = (place: number) => makers[draws.kind[place]!]!(draws.x[place]!, draws.y[place]!)
  const use = (members: Members) => members.sum(operations[0]) + members.grouped().sum(operations[0])
  function fill(values: readonly Value[]): void {
    const [members, array] = [collect?.(), [] as Value[]]
    for (const value of values) {
      if (members) members.add(value)
      else array.push(value)
    }
    if (members) use(members)
    alive.push(members, array)
  }

  const values = Array<Value>(setting.members).fill(draws)
  alive.push(values)
  // Code is compiled once for a program, so it is compiled before the count begins.
  fill(Array.from({ length: 10_000 }, (_, place) => makeAt(place)))
  const empty = liveBytes()
  for (let place = 0; place < values.length; place++) values[place] = makeAt(place)
  const withValues = liveBytes()
  fill(values)
  return {
    valueBytes: (withValues - empty) / setting.members,
    collectionBytes: (liveBytes() - withValues) / setting.members,
  }
}

/** A packed collection keeps nothing of the values that it was given, so what it adds is all that there is. */
export const packedBytes = (setting: Setting, define: Define): number => memory(setting, define).collectionBytes
