/** A place in a saved form: a member's id, and then the keys that lead into that member. */
export type SavedPath = readonly [id: number, ...keys: (string | number)[]]

/**
 * The saved form of a collection, packed or not: what `toJSON` gives and `save` writes, and what `collection` and
 * `packed` restore. The optional fields say what JSON alone would not, and are left out when they are empty.
 */
export interface SavedCollection {
  /** The version of this format. */
  readonly formatVersion: 1
  /** The id that the next member will get. It keeps the ids of deleted members from coming back. */
  readonly nextId: number
  /** Each member's id and a plain, tagged copy of it, in the collection's order. */
  readonly members: readonly (readonly [id: number, member: object])[]
  /** Where a member holds a value of the family. */
  readonly values?: readonly SavedPath[]
  /** Where it holds plain data that has the tag's field, and so looks like a value. */
  readonly plain?: readonly SavedPath[]
  /** Where it holds a `Date`. */
  readonly dates?: readonly SavedPath[]
  /** Where it holds `undefined`. */
  readonly undefineds?: readonly SavedPath[]
  /** Where it holds `-0`. */
  readonly negativeZeros?: readonly SavedPath[]
  /** Where it holds the same object as another place, such as a member. With `'data'`, it holds that value's data. */
  readonly links?: readonly (readonly [from: SavedPath, to: SavedPath, part?: 'data'])[]
  /** Where an adopted instance has a field of its own with the name of the tag's field, and what that holds. */
  readonly ownTags?: readonly (readonly [instance: SavedPath, field: unknown])[]
}
