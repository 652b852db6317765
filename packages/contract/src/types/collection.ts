import type { MadeNames, Under } from './lineage.ts'
import type { Accepted, AnyFamily, NameOrNumber, OwnData, OwnValue, Value } from './model.ts'
import type { SavedCollection } from './saved.ts'

/** A member of a view that holds exactly these kinds. */
export type Member<Of extends AnyFamily, Made extends string> = OwnValue<Of['~model'], Made>

/**
 * A live window on a collection. A pass or iterator meets the members that were there when it began, less those
 * deleted before it reaches them. Wherever an operation is asked for, a plain function of values serves too.
 */
export interface View<Of extends AnyFamily, Made extends string = MadeNames<Of['~model']['kinds']>> {
  /** The number of members. */
  readonly size: number
  /** The members of one kind or trait and all under it. */
  only<Key extends NameOrNumber<Of>>(name: Key): View<Of, Extract<Under<Of['~model']['kinds'], `${Key}`>, Made>>
  /** The members kind by kind, in declared order, and in insertion order within a kind. This is the fast path. */
  grouped(): View<Of, Made>
  /** The values. */
  [Symbol.iterator](): IterableIterator<Member<Of, Made>>
  /** Each member's id and value. */
  entries(): IterableIterator<[id: number, value: Member<Of, Made>]>
  /** Each member's live data. */
  data(): IterableIterator<OwnData<Of['~model'], Made>>
  /** Calls the operation on each member. */
  forEach<Further extends readonly unknown[]>(
    op: (value: Member<Of, Made>, ...further: Further) => unknown,
    ...further: Further
  ): void
  /** The operation's result for each member. */
  map<Result, Further extends readonly unknown[]>(
    op: (value: Member<Of, Made>, ...further: Further) => Result,
    ...further: Further
  ): Result[]
  /** The members for which the operation's result is truthy. */
  filter<Further extends readonly unknown[]>(
    op: (value: Member<Of, Made>, ...further: Further) => unknown,
    ...further: Further
  ): Member<Of, Made>[]
  /** The first member for which the operation's result is truthy. The pass stops there. */
  find<Further extends readonly unknown[]>(
    op: (value: Member<Of, Made>, ...further: Further) => unknown,
    ...further: Further
  ): Member<Of, Made> | undefined
  /** Whether the operation's result is truthy for some member. The pass stops at the first. */
  some<Further extends readonly unknown[]>(
    op: (value: Member<Of, Made>, ...further: Further) => unknown,
    ...further: Further
  ): boolean
  /** Whether the operation's result is truthy for every member. The pass stops at the first for which it is not. */
  every<Further extends readonly unknown[]>(
    op: (value: Member<Of, Made>, ...further: Further) => unknown,
    ...further: Further
  ): boolean
  /** How many members have a truthy result. */
  count<Further extends readonly unknown[]>(
    op: (value: Member<Of, Made>, ...further: Further) => unknown,
    ...further: Further
  ): number
  /** Deletes the members that have a truthy result from the collection once the pass has ended, and says how many. */
  deleteWhere<Further extends readonly unknown[]>(
    op: (value: Member<Of, Made>, ...further: Further) => unknown,
    ...further: Further
  ): number
  /** The total of the operation's results. */
  sum<Further extends readonly unknown[]>(
    op: (value: Member<Of, Made>, ...further: Further) => number,
    ...further: Further
  ): number
  /** Folds the operation's results with `combine(total, result)`. */
  reduce<Result, Total, Further extends readonly unknown[]>(
    op: (value: Member<Of, Made>, ...further: Further) => Result,
    combine: (total: Total, result: Result) => Total,
    initial: Total,
    ...further: Further
  ): Total
  /** Calls the operation on each unordered pair once, the member earlier in the view first. */
  forEachPair<Further extends readonly unknown[]>(
    op: (first: Member<Of, Made>, second: Member<Of, Made>, ...further: Further) => unknown,
    ...further: Further
  ): void
  /** The unordered pairs for which the operation's result is truthy. */
  findPairs<Further extends readonly unknown[]>(
    op: (first: Member<Of, Made>, second: Member<Of, Made>, ...further: Further) => unknown,
    ...further: Further
  ): [Member<Of, Made>, Member<Of, Made>][]
  /** Calls the operation on each member with each member of another view, of any family. */
  forEachAcross<Other, Further extends readonly unknown[]>(
    other: Iterable<Other> & { grouped(): unknown },
    op: (own: Member<Of, Made>, other: NoInfer<Other>, ...further: Further) => unknown,
    ...further: Further
  ): void
}

/** What names a member: its value, or the data that a handler gets. */
export type ValueOrData<Of extends AnyFamily> =
  Accepted<Of['~model']> | OwnData<Of['~model'], MadeNames<Of['~model']['kinds']>>

/** A family's values in insertion order, each with an id, from `collection()`. */
export interface Collection<Of extends AnyFamily> extends View<Of> {
  /** Adds a value at the end, and returns an id that is never used again. */
  add(value: Accepted<Of['~model']>): number
  /** The member with this id, if there is one. */
  get(id: number): Value<Of> | undefined
  /** Puts a value of any kind in a member's place. Throws `UNKNOWN_ID` if there is no such member. */
  set(id: number, value: Accepted<Of['~model']>): this
  /** The id of the first member that is this value or has this data, if there is one. A handler can ask for its own. */
  idOf(member: ValueOrData<Of>): number | undefined
  /** Removes a member, given as `idOf` takes it or by its id, and says whether it was there. A number is always an id. */
  delete(member: number | ValueOrData<Of>): boolean
  /** Removes every member. */
  clear(): void
  /** The same collection, typed for what `extend` returned for its family. */
  widen<Wider extends AnyFamily>(family: Wider): Collection<Wider>
  /**
   * The collection as JSON text. Parsed, `collection` and `packed` restore it with the same ids. Whatever would not come
   * back as it was is refused with `INVALID_FIELDS` and its path.
   */
  save(): string
  /** The saved form, with as much recorded as can be and nothing refused. `JSON.stringify` calls it. */
  toJSON(): SavedCollection
}

/** The type of `collection`. */
export interface DeclareCollection {
  /** Throws `BAD_DEFINITION`: the arguments are missing. */
  (): never
  /** Holds a family's values in insertion order, or restores a saved form. `grouped()` gives the fastest pass. */
  <Of extends AnyFamily>(
    family: Of,
    values?: Iterable<Accepted<NoInfer<Of>['~model']>> | SavedCollection,
  ): Collection<Of>
}
