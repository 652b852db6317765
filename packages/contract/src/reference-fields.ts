import { fail } from './errors.ts'
import type { Fields } from './objects.ts'

/** What the rest of the library knows of a reference to a member of a packed collection. */
interface Marked {
  /** The reference itself. A spread of it has this too, and none of the member's fields. */
  readonly '~self'?: { '~fields'?(): Fields }
}

/** Whether this data is a reference, whose fields are in columns. A spread of one is refused, since it has lost them. */
export function isReference(data: object): boolean {
  const self = (data as Marked)['~self']
  if (!self?.['~fields']) return false
  if (self === data) return true
  const advice = "Use what the family's toPlain gives for it."
  return fail(
    'UNKNOWN_KIND',
    `A spread or Object.assign of a live reference gets none of its member's fields. ${advice}`,
  )
}

/** An object whose own keys are this data's fields: the data itself, unless it is a reference. */
export const ownFields = (data: Fields): Fields => (isReference(data) ? (data as Marked)['~self']!['~fields']!() : data)
