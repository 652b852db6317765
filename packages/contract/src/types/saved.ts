/** The saved form of a collection, packed or not: what `toJSON` gives, and what `collection` and `packed` restore. */
export interface SavedCollection {
  /** The version of this format. */
  readonly formatVersion: 1
  /** The id that the next member will get. It keeps the ids of deleted members from coming back. */
  readonly nextId: number
  /** Each member's id and a plain, tagged, shallow copy of it, in the collection's order. */
  readonly members: readonly (readonly [id: number, member: object])[]
}
