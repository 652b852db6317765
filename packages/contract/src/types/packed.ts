import type { Collection } from './collection.ts'
import type { MadeNames } from './lineage.ts'
import type { Accepted, AnyFamily, OwnData } from './model.ts'
import type { SavedCollection } from './saved.ts'

/** The column for a field of this type. One that may hold numbers is a `Float64Array` whenever all its entries are. */
export type ColumnOf<Field> = [Field] extends [number]
  ? Float64Array
  : [Extract<Field, number>] extends [never]
    ? unknown extends Field
      ? Field[] | Float64Array
      : Field[]
    : Field[] | Float64Array

/** One kind's members as columns: entry `i` of each belongs to the same member. */
export interface Columns<Of extends AnyFamily, Made extends string> {
  /** The number of members, and the length of each column. */
  readonly size: number
  /** Each row's id. Like the columns, it is good until the next `add`, `set` or `delete`. */
  readonly ids: readonly number[]
  /** The live column of each field. That of an optional field is missing until some member has had the field. */
  readonly fields: {
    readonly [Field in keyof OwnData<Of['~model'], Made> as Exclude<Field, Of['~model']['tagField']>]: ColumnOf<
      OwnData<Of['~model'], Made>[Field]
    >
  }
}

/**
 * A collection that owns its members by value and stores each kind as columns, from `packed()`. It is always grouped,
 * and the order within a kind is left open. `add` and `set` copy the fields, and what a handler writes to its data is
 * stored. `get`, iteration, `find`, `filter` and `findPairs` give references if it is live, and otherwise copies.
 */
export interface Packed<Of extends AnyFamily> extends Collection<Of> {
  /** One kind's live columns, good until the next `add`, `set` or `delete`: for the hottest loops, WebGL or a worker. */
  columns<Made extends MadeNames<Of['~model']['kinds']>>(name: Made): Columns<Of, Made>
  /** The same collection, typed for what `extend` returned for its family. */
  widen<Wider extends AnyFamily>(family: Wider): Packed<Wider>
}

/** The options of `packed`. */
export interface PackedOptions {
  /**
   * Gives out references in place of copies. A reference reads and writes its member's columns at once, wherever it is
   * used. A spread, `Object.keys`, `in` and `delete` do not see its fields: go through the family's `toPlain`.
   */
  readonly live?: boolean | undefined
}

/** The type of `packed`. */
export interface DeclarePacked {
  /** Throws `BAD_DEFINITION`: the arguments are missing. */
  (): never
  /** Holds a family's values as columns, or restores a saved form. */
  <Of extends AnyFamily>(
    family: Of,
    values?: Iterable<Accepted<NoInfer<Of>['~model']>> | SavedCollection,
    options?: PackedOptions,
  ): Packed<Of>
}
