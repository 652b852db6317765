import { fail, show } from '../errors.ts'
import { isObject, type Fields } from '../objects.ts'
import type { FamilyCore } from '../family/core.ts'
import { FORMAT_VERSION } from './format.ts'
import { createRebuilder, type OnFailure } from './rebuild.ts'
import { readRecords } from './records.ts'

/** What a saved form holds. The ids are distinct whole numbers below `nextId`, which may be any safe integer. */
export interface Restored {
  readonly ids: Float64Array
  /** The value for each id. The array and the values are new, so a form can be restored many times. */
  readonly values: unknown[]
  readonly nextId: number
  /** For a store that has copied the values: has each field that holds a member hold what the store gives for it. */
  relink(memberOf: (id: number) => unknown): void
}

/** Whether `x` is meant as a saved form, whole or damaged, rather than as a list of values. */
export function isSaved(x: unknown): x is Fields {
  if (typeof x === 'string' && x.includes('"formatVersion"')) {
    fail('BAD_DEFINITION', 'A saved collection must be parsed first. Pass JSON.parse(text), and not the text.')
  }
  return isObject(x) && !(Symbol.iterator in x) && ('formatVersion' in x || 'nextId' in x || 'members' in x)
}

const isId = (x: unknown): x is number => Number.isSafeInteger(x) && (x as number) >= 0
const ascends = (ids: Float64Array) => ids.every((id, at) => at === 0 || ids[at - 1]! < id)

/** Checks a saved form, parsed with or without `reviver`, and gives its members in the saved order. No schema runs. */
export function readSaved(family: FamilyCore, form: Fields, onFailure?: OnFailure): Restored {
  const { formatVersion, nextId, members } = form
  const what = `The saved collection of ${family.name}`
  function damaged(cause: string): never {
    return fail('BAD_DEFINITION', `${what} is damaged: ${cause}.`)
  }
  if (isId(formatVersion) && formatVersion > FORMAT_VERSION) {
    const advice = `this package reads version ${FORMAT_VERSION}. Update the package.`
    fail('BAD_DEFINITION', `${what} has the newer format version ${formatVersion}, and ${advice}`)
  }
  if (formatVersion !== FORMAT_VERSION) damaged(`its formatVersion is ${show(formatVersion)}, not ${FORMAT_VERSION}`)
  if (!isId(nextId)) damaged(`its nextId is ${show(nextId)}, not a safe integer from 0 up`)
  if (!Array.isArray(members)) damaged(`its members are ${show(members)}, not an array`)

  const listed: number[] = []
  const given: unknown[] = []
  for (const entry of members as unknown[]) {
    if (!Array.isArray(entry) || entry.length !== 2) damaged(`members[${listed.length}] is not an [id, member] pair`)
    const [id, member] = entry as unknown[]
    if (!isId(id)) damaged(`members[${listed.length}] has the id ${show(id)}, not a safe integer from 0 up`)
    if (id >= nextId) damaged(`the id ${id} is not below its nextId, ${nextId}`)
    listed.push(Math.abs(id)) // -0 is 0
    given.push(member)
  }
  const ids = Float64Array.from(listed)
  if (!ascends(ids)) {
    const twice = ids
      .slice()
      .sort()
      .find((id, at, sorted) => id === sorted[at + 1])
    if (twice !== undefined) damaged(`two members have the id ${twice}`)
  }
  const { rebuild, relink } = createRebuilder(family, readRecords(form, listed, given, damaged), damaged, onFailure)
  return { ids, values: rebuild(listed, given), nextId, relink }
}

/** The same members by ascending id, which is the order they were added in. A packed collection saves them grouped. */
export function inIdOrder(restored: Restored): Restored {
  const { ids, values } = restored
  if (ascends(ids)) return restored
  const order = [...ids.keys()].sort((first, second) => ids[first]! - ids[second]!)
  return { ...restored, ids: Float64Array.from(order, (at) => ids[at]!), values: order.map((at) => values[at]) }
}
