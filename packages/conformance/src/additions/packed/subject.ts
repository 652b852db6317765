import type { Subject } from '../../subject.ts'
import type { Create, Searchable } from '../collections/subject.ts'

export interface Packed extends Searchable {
  columns(name: string): { size: number; fields: Record<string, Float64Array | unknown[] | undefined> }
}

export const packedOf = (subject: Subject) => subject.exports.packed as Create<Packed>
