import type { Groups } from './groups.ts'
import { idArray, Ids } from './ids.ts'
import type { Items } from './loops/index.ts'

/**
 * Members in slots, in insertion order. `add` appends and `delete` leaves a hole. Slots never shift under a reader:
 * while it has one, the storage is compacted into a new one, and the old still tells which members a pass has left to meet.
 */
export interface Storage {
  /** `undefined` marks a hole. */
  readonly values: Items
  /** Each slot's kind, by index. */
  kinds: Uint16Array
  ids: Ids
  groups: Groups | undefined
  /** The passes and iterators that have begun on it and not ended. An abandoned iterator costs one copy. */
  readers: number
}

const storageOf = (values: unknown[], kinds: Uint16Array, ids: Ids): Storage => ({
  values,
  kinds,
  ids,
  groups: undefined,
  readers: 0,
})

/** Storage for values whose kinds are still to be filled in. Their ids are those listed, then `firstUnlisted` on. */
export function freshStorage(values: unknown[], firstUnlisted: number, ids: ArrayLike<number> = []): Storage {
  const listed = idArray(ids.length, firstUnlisted)
  listed.set(ids)
  return storageOf(values, new Uint16Array(values.length), new Ids(listed, firstUnlisted))
}

/**
 * The `size` members that are left in `old`, without holes. Where it can, this works in place: allocating large arrays
 * afresh costs more than the copying.
 */
export function compacted(old: Storage, size: number, nextId: number): Storage {
  const inPlace = old.readers === 0 && size > old.kinds.length / 2
  const storage = inPlace ? old : storageOf(Array(size), new Uint16Array(size), old.ids)
  const { values: oldValues, kinds: oldKinds, ids } = old
  const { values, kinds } = storage
  const listed = idArray(size, nextId)
  storage.groups?.compact()
  for (let from = 0, to = 0; to < size; from++) {
    const value = oldValues[from]
    if (value === undefined) continue
    values[to] = value
    kinds[to] = oldKinds[from]!
    listed[to++] = ids.idAt(from)
  }
  values.length = size
  storage.ids = new Ids(listed, nextId)
  return storage
}
