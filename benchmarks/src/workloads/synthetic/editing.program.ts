import type { Define, Members, Subject, Value } from '../../contenders/subject.ts'
import type { Trial } from '../../worker/protocol.ts'
import type { Setting } from '../workload.ts'
import { draw, places, populate, valuesOf } from './draws.ts'

/** What a pass runs over, and how the member that was made at some place is replaced. */
function replaceable({ collect }: Subject, values: Value[]): [object, (place: number, value: Value) => void] {
  if (!collect) return [values, (place, value) => void (values[place] = value)]
  const members = collect()
  const ids = values.splice(0).map((value) => members.add(value))
  const replace = (place: number, value: Value) => {
    members.delete(ids[place]!)
    ids[place] = members.add(value)
  }
  return [members.grouped(), replace]
}

export function churn({ setting, steps }: { setting: Setting; steps: number }, define: Define): Trial<number> {
  const subject = define()
  const { makers, passes } = subject
  const draws = draw(setting)
  const [held, replace] = replaceable(subject, populate(draws, makers))
  const victims = places(setting.members, 'shuffled')
  const edits = Math.ceil(setting.members / 100)
  const raises = new Int32Array(setting.members)
  let replaced = 0
  // Each newcomer's y is one more than that of the member it replaces, so a lost edit changes the checksum.
  function edit() {
    for (let i = 0; i < edits; i++) {
      const place = victims[replaced++ % victims.length]!
      replace(place, makers[draws.kind[place]!]!(draws.x[place]!, draws.y[place]! + ++raises[place]!))
    }
  }
  function pass() {
    let total = 0
    for (let step = 0; step < steps; step++) {
      edit()
      total += passes[0]!(held) - replaced
    }
    return total / steps
  }
  return { pass, others: passes.map((other) => () => other(held)) }
}

type Store = Pick<Members, 'size' | 'get' | 'delete'>

/** `fill` stores every value anew, in a collection or else a Map, and puts its id in `ids`. */
function storing(setting: Setting, define: Define): { fill(this: void): Store; ids: number[]; visits: Int32Array } {
  const subject = define()
  const values = valuesOf({ ...setting, order: 'shuffled' }, subject)
  const ids = values.map(() => 0)
  function fillCollection(members: Members) {
    for (let i = 0; i < values.length; i++) ids[i] = members.add(values[i]!)
    return members
  }
  function fillMap(members: Map<number, Value>) {
    for (let i = 0; i < values.length; i++) members.set((ids[i] = i), values[i]!)
    return members
  }
  const fill = () => (subject.collect ? fillCollection(subject.collect()) : fillMap(new Map()))
  return { fill, ids, visits: places(values.length, setting.order) }
}

export function add(setting: Setting, define: Define): Trial<Store> {
  return { pass: storing(setting, define).fill, checksum: (members) => members.size }
}

export function get(setting: Setting, define: Define): Trial<number> {
  const { fill, ids, visits } = storing(setting, define)
  const members = fill()
  function pass() {
    let found = 0
    for (let i = 0; i < visits.length; i++) if (members.get(ids[visits[i]!]!) !== undefined) found++
    return found
  }
  return { pass }
}

export function remove(setting: Setting, define: Define): Trial<number> {
  const { fill, ids, visits } = storing(setting, define)
  let members: Store
  function pass() {
    let deleted = 0
    for (let i = 0; i < visits.length; i++) if (members.delete(ids[visits[i]!]!)) deleted++
    return deleted - members.size
  }
  return { before: () => void (members = fill()), pass }
}
