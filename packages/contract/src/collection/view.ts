import { asFunction, type Call } from '../call.ts'
import { reject } from '../errors.ts'
import { PACKAGE, thisPackage } from '../package-mark.ts'
import { dataOf } from '../family/core.ts'
import { lookUp } from '../family/hierarchy.ts'
import { folds, type Fold } from './folds.ts'
import { meetAcross, meetPairs } from './pairs.ts'
import { Pass } from './pass.ts'
import type { Selection } from './selection.ts'
import { meetEach } from './singles.ts'
import type { Segment, Store } from './store.ts'

type Pick<Item> = (value: unknown, segment: Segment, at: number) => Item

function* iterate<Item>(store: Store, segments: readonly Segment[], pick: Pick<Item>): Generator<Item, undefined> {
  try {
    for (const segment of segments) {
      for (let at = segment.start; at < segment.length; at++) {
        const value = segment.read(at)
        if (value !== undefined) yield pick(value, segment, at)
      }
    }
  } finally {
    store.close(segments)
  }
}

/** The run-time form of `View`, for every sort of store. */
export class StoreView {
  protected readonly store: Store
  declare private [PACKAGE]: symbol
  private readonly selection: Selection

  constructor(store: Store, selection: Selection) {
    this.store = store
    this.selection = selection
    this[PACKAGE] = thisPackage
  }

  get size(): number {
    const { store, selection } = this
    return selection.keys.length ? selection.sizeOf(store.counts) : store.size
  }

  only(name: unknown): StoreView {
    return new StoreView(this.store, this.selection.only(lookUp(this.store.family, name, 'only')))
  }

  grouped(): StoreView {
    return new StoreView(this.store, this.selection.grouped())
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.iterate((value) => value)
  }

  entries(): IterableIterator<[number, unknown]> {
    return this.iterate((value, segment, at) => [segment.idAt(at), value])
  }

  data(): Iterator<unknown> {
    return this.iterate((value) => dataOf(this.store.family, value))
  }

  forEach(op: unknown, ...further: unknown[]): void {
    this.fold(folds.forEach, undefined, op, further)
  }

  map(op: unknown, ...further: unknown[]): unknown[] {
    return this.fold(folds.map, [], op, further)
  }

  filter(op: unknown, ...further: unknown[]): unknown[] {
    return this.fold(folds.filter, [], op, further)
  }

  sum(op: unknown, ...further: unknown[]): number {
    return this.fold(folds.sum, 0, op, further)
  }

  count(op: unknown, ...further: unknown[]): number {
    return this.fold(folds.count, 0, op, further)
  }

  find(op: unknown, ...further: unknown[]): unknown {
    return this.fold(folds.find, undefined, op, further)
  }

  some(op: unknown, ...further: unknown[]): boolean {
    return this.fold(folds.some, false, op, further)
  }

  every(op: unknown, ...further: unknown[]): boolean {
    return !this.fold(folds.someNot, false, op, further)
  }

  reduce(op: unknown, combine: unknown, initial: unknown, ...further: unknown[]): unknown {
    return this.fold(folds.reduce, initial, op, further, asFunction(combine, 'The second argument of reduce'))
  }

  deleteWhere(op: unknown, ...further: unknown[]): number {
    let deleted = 0
    for (const id of this.fold(folds.filterIds, [], op, further)) if (this.store.delete(id as number)) deleted++
    return deleted
  }

  forEachPair(op: unknown, ...further: unknown[]): void {
    const pass = new Pass(op, further, undefined)
    this.reading((segments) => meetPairs(pass, segments))
  }

  findPairs(op: unknown, ...further: unknown[]): [unknown, unknown][] {
    const pass = new Pass(op, further, undefined)
    pass.found = []
    this.reading((segments) => meetPairs(pass, segments))
    return pass.found
  }

  forEachAcross(other: unknown, op: unknown, ...further: unknown[]): void {
    if (!(other instanceof StoreView))
      reject('The first argument of forEachAcross', 'a view from the same package', other)
    const pass = new Pass(op, further, undefined)
    this.reading((segments) => other.reading((others) => meetAcross(pass, segments, others)))
  }

  /** A view is no collection, and has no ids to keep: its JSON is the list of its members. */
  toJSON(): unknown {
    return [...(this as Iterable<unknown>)]
  }

  private iterate<Item>(pick: Pick<Item>): Generator<Item, undefined> {
    return iterate(this.store, this.store.open(this.selection), pick)
  }

  private fold<Total>(fold: Fold<Total>, start: Total, op: unknown, further: unknown[], combine?: Call): Total {
    const pass = new Pass(op, further, fold as Fold)
    pass.combine = combine
    return this.reading((segments) => meetEach(pass, segments, start)) as Total
  }

  private reading<Result>(read: (segments: readonly Segment[]) => Result): Result {
    const { store } = this
    const segments = store.open(this.selection)
    try {
      return read(segments)
    } finally {
      store.close(segments)
    }
  }
}
