import type { Subject } from '../../subject.ts'
import type { Create, Searchable } from '../collections/subject.ts'

export interface Packed extends Searchable {
  columns(name: string): {
    size: number
    ids: readonly number[]
    fields: Record<string, Float64Array | unknown[] | undefined>
  }
}

export const packedOf = (subject: Subject) => subject.exports.packed as Create<Packed>

/** `packed` with `{ live: true }`. */
export const liveOf =
  (subject: Subject): Create<Packed> =>
  (family, given) =>
    (subject.exports.packed as (...args: unknown[]) => Packed)(family, given, { live: true })
