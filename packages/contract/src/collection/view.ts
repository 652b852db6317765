import { reject } from '../errors.ts'
import { dataOf } from '../family/core.ts'
import { lookUp } from '../family/hierarchy.ts'
import { asFunction } from '../operation/cases.ts'
import { filter, forEach, map, reduce, sum } from './folds.ts'
import { passAcross, passPairs } from './pairs.ts'
import { pass } from './passes.ts'
import type { Run } from './run.ts'
import { end, Scope } from './scope.ts'

function* iterate<Item>(runs: Run[], pick: (value: unknown, run: Run, at: number) => Item): Generator<Item, undefined> {
  try {
    for (const run of runs) {
      for (let at = 0; at < run.length; at++) {
        const value = run.read(at)
        if (value !== undefined) yield pick(value, run, at)
      }
    }
  } finally {
    end(runs)
  }
}

/** The run-time form of `View`. */
export class LiveView {
  protected readonly scope: Scope

  constructor(scope: Scope) {
    this.scope = scope
  }

  get size(): number {
    return this.scope.size
  }

  only(name: unknown): LiveView {
    const { store, keys, isGrouped } = this.scope
    return new LiveView(new Scope(store, [...keys, lookUp(store.family, name, 'only')], isGrouped))
  }

  grouped(): LiveView {
    return new LiveView(new Scope(this.scope.store, this.scope.keys, true))
  }

  [Symbol.iterator](): Iterator<unknown> {
    return iterate(this.scope.begin(), (value) => value)
  }

  entries(): Iterator<[number, unknown]> {
    return iterate(this.scope.begin(), (value, run, at) => [run.idAt(at), value])
  }

  data(): Iterator<unknown> {
    return iterate(this.scope.begin(), (value, run) => dataOf(run.store.family, value))
  }

  forEach(op: unknown, ...further: unknown[]): void {
    pass(this.scope, forEach, undefined, op, further)
  }

  map(op: unknown, ...further: unknown[]): unknown[] {
    return pass(this.scope, map, [], op, further)
  }

  filter(op: unknown, ...further: unknown[]): unknown[] {
    return pass(this.scope, filter, [], op, further)
  }

  sum(op: unknown, ...further: unknown[]): number {
    return pass(this.scope, sum, 0, op, further)
  }

  reduce(op: unknown, combine: unknown, initial: unknown, ...further: unknown[]): unknown {
    return pass(this.scope, reduce, initial, op, further, asFunction(combine, 'The second argument of reduce'))
  }

  forEachPair(op: unknown, ...further: unknown[]): void {
    passPairs(this.scope, op, further, undefined)
  }

  findPairs(op: unknown, ...further: unknown[]): [unknown, unknown][] {
    const found: [unknown, unknown][] = []
    passPairs(this.scope, op, further, found)
    return found
  }

  forEachAcross(other: unknown, op: unknown, ...further: unknown[]): void {
    if (!(other instanceof LiveView))
      reject('The first argument of forEachAcross', 'a view from the same package', other)
    passAcross(this.scope, other.scope, op, further)
  }
}
