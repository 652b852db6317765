import type { Define, Members, Value } from '../../contenders/subject.ts'
import type { Memory } from '../../results/format.ts'
import { liveBytes } from '../../worker/heap.ts'
import { draw, places } from '../synthetic/draws.ts'
import type { Setting } from '../workload.ts'

export type Bytes = Pick<Memory, 'valueBytes' | 'collectionBytes' | 'churnGrowth'>

/** How many times over the churn replaces every member. */
const TURNOVERS = 20

/** Whatever is counted is put here, so that no engine can collect it early. */
const alive: unknown[] = []

/** Peaks are compared, and not two moments, since a collection that tidies now and then rises and falls. */
function growthUnderChurn(members: Members, makeAt: (place: number) => Value, use: () => void, empty: number): number {
  const ids = Array.from(members.entries(), ([id]) => id)
  const victims = places(ids.length, 'shuffled')
  const peaks = Array.from({ length: TURNOVERS }, (_, turnover) => {
    const isWatched = turnover < 2 || turnover >= TURNOVERS - 2
    let peak = 0
    victims.forEach((place, index) => {
      members.delete(ids[place]!)
      ids[place] = members.add(makeAt(place))
      if (index % (ids.length / 4) !== 0) return
      use()
      if (isWatched) peak = Math.max(peak, liveBytes() - empty)
    })
    return peak
  })
  return Math.max(...peaks.slice(-2)) / Math.max(...peaks.slice(0, 2))
}

export function memory({ setting, churns }: { setting: Setting; churns: boolean }, define: Define): Bytes {
  const { makers, operations, collect } = define()
  const draws = draw(setting)
  const makeAt = (place: number) => makers[draws.kind[place]!]!(draws.x[place]!, draws.y[place]!)
  const use = (members: Members) => members.sum(operations[0]) + members.grouped().sum(operations[0])
  function fill(values: readonly Value[]): Members | undefined {
    const [members, array] = [collect?.(), [] as Value[]]
    for (const value of values) {
      if (members) members.add(value)
      else array.push(value)
    }
    if (members) use(members)
    alive.push(members, array)
    return members
  }

  const values = Array<Value>(setting.members).fill(draws)
  alive.push(values)
  // Code is compiled once for a program, so it is compiled before the count begins.
  fill(Array.from({ length: 10_000 }, (_, place) => makeAt(place)))
  const empty = liveBytes()
  for (let place = 0; place < values.length; place++) values[place] = makeAt(place)
  const withValues = liveBytes()
  const members = fill(values)
  const bytes = {
    valueBytes: (withValues - empty) / setting.members,
    collectionBytes: (liveBytes() - withValues) / setting.members,
  }
  if (!members || !churns) return bytes
  values.length = 0
  return { ...bytes, churnGrowth: growthUnderChurn(members, makeAt, () => void use(members), empty) }
}
