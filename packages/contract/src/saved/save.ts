import { fail } from '../errors.ts'
import { membersOf } from '../family/instances.ts'
import { isObject, type Fields } from '../objects.ts'
import type { SavedPath } from '../types/saved.ts'
import { showPath } from './format.ts'
import { readSaved } from './read.ts'
import { writeSaved, type Contents } from './write.ts'

const CHANGED = 'would come back changed. Check the functions that save and build it'

/** The keys that lead to the first difference between two parsed texts, if they have one. */
function difference(one: unknown, other: unknown): (string | number)[] | undefined {
  if (!isObject(one) || !isObject(other)) return one === other ? undefined : []
  for (const key of Object.keys({ ...one, ...other })) {
    const inner = difference(one[key], other[key])
    if (inner) return [Array.isArray(one) ? +key : key, ...inner]
  }
  return undefined
}

/** The getter in which a rebuilt instance differs. That shows private state which was not saved. */
function lostGetter(original: Fields, rebuilt: Fields): string | undefined {
  if (typeof original.toJSON === 'function') return undefined
  return membersOf(Object.getPrototypeOf(original)).find((key): key is string => {
    try {
      const before = original[key]
      // The second look is for a getter that tells the time.
      return Object(before) !== before && !Object.is(before, rebuilt[key]) && Object.is(before, original[key])
    } catch {
      return false
    }
  })
}

/** The JSON text of a collection. It refuses whatever would not come back as it was. */
export function saveExactly(contents: Contents): string {
  const { family, nextId } = contents
  function refuse(path: readonly unknown[], obstacle: string): never {
    return fail(
      'INVALID_FIELDS',
      `save: in this collection of ${family.name}, ${showPath(path)}${path.length > 1 ? ',' : ''} ${obstacle}.`,
    )
  }
  function write(what: Contents) {
    const natives = new Map<string, unknown>()
    let hasRetracted = false
    const form = writeSaved(what, {
      refuse,
      notice(path, data, kind) {
        if (kind.isRetracted) hasRetracted = true
        else natives.set(JSON.stringify(path), data)
      },
    })
    return { text: JSON.stringify(form), natives, hasRetracted }
  }

  const saved = write(contents)
  if (saved.natives.size === 0 || saved.hasRetracted) return saved.text

  // The user's own functions build adopted and foreign values, so only a trial shows whether they come back.
  const { ids, values } = readSaved(family, JSON.parse(saved.text), (path, error) =>
    refuse(path, `could not be built again: ${String(error).replace(/\.$/, '')}`),
  )
  const again = write({ family, nextId, entries: values.map((value, at) => [ids[at]!, value]) })
  for (const [path, original] of saved.natives) {
    const rebuilt = again.natives.get(path)
    if (!isObject(original) || !isObject(rebuilt)) continue
    if (Object.getPrototypeOf(original) !== Object.getPrototypeOf(rebuilt)) {
      refuse(JSON.parse(path), `would not come back as an instance of ${original.constructor?.name}`)
    }
    const getter = lostGetter(original, rebuilt)
    if (getter)
      refuse([...JSON.parse(path), String(getter)], 'is private state that would be lost. Give its class a toJSON')
  }
  if (again.text === saved.text) return saved.text

  const { members, ...records } = JSON.parse(saved.text) as Record<string, unknown[][]>
  const { members: otherMembers, ...otherRecords } = JSON.parse(again.text) as Record<string, unknown[][]>
  const [at, , ...keys] = difference(members, otherMembers) ?? []
  if (at !== undefined) refuse([ids[at as number], ...keys], CHANGED)
  // The members agree but for the order of their keys, which also orders the records.
  for (const [name, entries] of Object.entries(records)) {
    if (!Array.isArray(entries)) continue
    const others = new Set(otherRecords[name]?.map((entry) => JSON.stringify(entry)))
    const lost = entries.find((entry) => !others.has(JSON.stringify(entry)))
    if (lost) refuse((Array.isArray(lost[0]) ? lost[0] : lost) as unknown as SavedPath, CHANGED)
  }
  return saved.text
}
