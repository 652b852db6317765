import { dataOf, type FamilyCore } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import { fillRecord } from '../family/records.ts'
import { heldKind } from '../held-kind.ts'
import { isObject, type Fields } from '../objects.ts'
import { isReference, ownFields } from '../reference-fields.ts'
import type { SavedCollection, SavedPath } from '../types/saved.ts'
import { fieldsToSave, FORMAT_VERSION, kindOfMember, MAX_DEPTH, type Mark } from './format.ts'
import { isDate, obstacleInKeys, obstacleInObject, obstaclesInValues } from './obstacles.ts'

/** What is to be saved. */
export interface Contents {
  readonly family: FamilyCore
  readonly entries: Iterable<readonly [id: number, value: unknown]>
  readonly nextId: number
  /** For a collection that holds its members by value: the member that a reference is to. */
  readonly idOfReference?: ((reference: object) => number | undefined) | undefined
}

/** Hears what `toJSON` passes over in silence. */
export interface Inspector {
  /** Throws, since what is at this path would not come back as it was. */
  refuse(path: SavedPath, obstacle: string): never
  /** Called for each value of an adopted, foreign or retracted kind. */
  notice(path: SavedPath, data: unknown, kind: KindInfo): void
}

/** A member, or a field or entry somewhere inside one. */
interface Place {
  readonly parent?: Place
  /** A member's key is its id. */
  readonly key: string | number
  readonly depth: number
  /** The kind of the value that is there, if one is. */
  kind?: KindInfo | undefined
  /** What was written for the object that is there, once that is complete. */
  written?: object
}

function pathOf(place: Place): SavedPath {
  const path = []
  for (let at: Place | undefined = place; at; at = at.parent) path.push(at.key)
  return path.reverse() as unknown as SavedPath
}

const isExactInJson = (x: unknown): boolean =>
  typeof x === 'number'
    ? Number.isFinite(x) && !Object.is(x, -0)
    : typeof x === 'string' || typeof x === 'boolean' || x === null

/** The saved form of these members, in the order given. Without an inspector, what cannot be recorded is left as it is. */
export function writeSaved(
  { family, entries, nextId, idOfReference }: Contents,
  inspector?: Inspector,
): SavedCollection {
  const records: Partial<Record<Mark | 'links' | 'ownTags', unknown[]>> = {}
  /** The first place of each object. Two values around one object are the same, so a value goes by its data. */
  const firstPlaces = new Map<unknown, Place>()
  const obstacleInValue = obstaclesInValues(family)

  const record = (name: keyof typeof records, entry: unknown) => void (records[name] ??= []).push(entry)
  const report = (place: Place, obstacle: string | undefined) => obstacle && inspector?.refuse(pathOf(place), obstacle)

  function identityOf(x: unknown, kind: KindInfo | undefined): unknown {
    const data = kind ? dataOf(family, x) : x
    return isObject(data) ? data : x
  }

  /** Writes over each field of `copy` with what stands for it, and says whether any changed. */
  function writeFields(source: Fields, copy: Fields, place: Place): boolean {
    if (inspector) report(place, obstacleInKeys(source))
    let hasChanged = false
    for (const key of Object.keys(copy)) {
      const field = copy[key]
      if (isExactInJson(field)) continue
      const inner = { parent: place, key: Array.isArray(copy) ? +key : key, depth: place.depth + 1 }
      copy[key] = writeField(field, inner)
      hasChanged ||= !Object.is(copy[key], field)
    }
    return hasChanged
  }

  function writeValue(value: unknown, kind: KindInfo, place: Place): Fields {
    const fields = fieldsToSave(family, value, kind)
    const copy = fillRecord({}, family, kind, fields)
    if (kind.native || kind.isRetracted) inspector?.notice(pathOf(place), dataOf(family, value), kind)
    const ownTag = fields[family.tagField]
    if (kind.native && Object.hasOwn(fields, family.tagField) && ownTag !== kind.tag) {
      if (isExactInJson(ownTag)) record('ownTags', [pathOf(place), ownTag])
      else report(place, `has a field ${family.tagField} of its own, which holds no string, number or boolean`)
    }
    if (typeof copy.toJSON === 'function') report(place, 'has a toJSON of its own')
    else writeFields(fields, copy, place)
    return copy
  }

  function writeField(x: unknown, place: Place): unknown {
    if (x === undefined) record('undefineds', pathOf(place))
    else if (Object.is(x, -0)) record('negativeZeros', pathOf(place))
    else if (!isObject(x)) report(place, typeof x === 'number' ? `is ${x}` : `is a ${typeof x}`)
    else if (place.depth > MAX_DEPTH) report(place, `is nested more than ${MAX_DEPTH} deep`)
    else if (inspector) return writeObject(x, place)
    else {
      try {
        return writeObject(x, place)
      } catch {
        // A getter has thrown. That is for whoever reads the form to find.
      }
    }
    return x
  }

  function writeObject(x: Fields, place: Place): unknown {
    // A reference whose member has gone does not tell its kind.
    const kind = (place.kind = isReference(x) ? undefined : heldKind(family, x))
    const identity = identityOf(x, kind) as Fields
    const id = isReference(identity) ? idOfReference?.(identity) : undefined
    const first: Place | undefined = id === undefined ? firstPlaces.get(identity) : { key: id, depth: 0, kind }
    // The plain form of a foreign value holds the thing by which that value goes.
    const isOwnThing = first === place.parent && first?.kind?.native && family.representation.data
    if (first && !isOwnThing && (!kind || kind === first.kind) && !(kind && family.representation.isSpecial?.(x))) {
      const isData = !kind && family.representation.data && (first.kind || !first.parent)
      record('links', [pathOf(place), pathOf(first), ...(isData ? ['data'] : [])])
      // A member stands in the form once, and JSON can hold no cycle.
      return (first.parent && first.written) ?? null
    }
    if (isReference(identity)) return writeStrayReference(identity, place)
    const obstacle = kind ? obstacleInValue(x, kind) : isDate(x) ? undefined : obstacleInObject(x)
    report(place, obstacle)
    if (obstacle) return x
    if (!isOwnThing) firstPlaces.set(identity, place)
    if (kind) record('values', pathOf(place))
    return (place.written = kind ? writeValue(x, kind, place) : writeData(x, place))
  }

  /** For a `Date`, an array or a plain object. One in which nothing has to change is shared with the form. */
  function writeData(x: Fields, place: Place): object {
    if (isDate(x)) {
      record('dates', pathOf(place))
      return x
    }
    const copy = (Array.isArray(x) ? x.slice() : { ...x }) as Fields
    if (Object.hasOwn(copy, family.tagField)) record('plain', pathOf(place))
    return writeFields(x, copy, place) ? copy : x
  }

  function writeStrayReference(reference: Fields, place: Place): unknown {
    report(place, 'is a reference to a member that has been deleted or replaced, or is in another collection')
    try {
      return ownFields(reference)
    } catch {
      return null
    }
  }

  // All members are placed first, so that a field which holds a later one is seen to.
  const placed = Array.from(entries, ([id, value]) => {
    const kind = kindOfMember(family, value)
    const place: Place = { key: id, depth: 0, kind }
    if (inspector) report(place, obstacleInValue(value, kind))
    if (idOfReference) return { id, value, place }
    const identity = identityOf(value, kind)
    const first = firstPlaces.get(identity)
    if (first?.kind !== kind) firstPlaces.set(identity, place)
    return { id, value, place: first?.kind === kind ? first : place }
  })
  const members = placed.map(({ id, value, place }) => {
    if (place.key === id) return [id, (place.written = writeValue(value, place.kind!, place))] as const
    record('links', [[id], [place.key]])
    return [id, { ...place.written }] as const
  })
  return { formatVersion: FORMAT_VERSION, nextId, members, ...records } as SavedCollection
}
