import type { Groups } from './groups.ts'
import { idArray, Ids } from './ids.ts'

/**
 * Members in slots, in insertion order. Slots never shift: `add` appends and `delete` leaves a hole. Closing the holes
 * makes a new layout, so a pass that began on the old one can still tell which members it has left to meet.
 */
export interface Layout {
  /** `undefined` marks a hole. */
  readonly values: unknown[]
  /** Each slot's kind, by index. */
  kinds: Uint16Array
  readonly ids: Ids
  groups: Groups | undefined
}

export const emptyLayout = (nextId: number): Layout => ({
  values: [],
  kinds: new Uint16Array(0),
  ids: new Ids(idArray(0, nextId), nextId),
  groups: undefined,
})

/** A layout of the `size` members that are left in `old`, without holes. */
export function compacted(old: Layout, size: number, nextId: number): Layout {
  const values: unknown[] = Array(size)
  const kinds = new Uint16Array(size)
  const listed = idArray(size, nextId)
  for (let from = 0, to = 0; to < size; from++) {
    const value = old.values[from]
    if (value === undefined) continue
    values[to] = value
    kinds[to] = old.kinds[from]!
    listed[to++] = old.ids.idAt(from)
  }
  return { values, kinds, ids: new Ids(listed, nextId), groups: undefined }
}
