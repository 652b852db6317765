import { reject } from '../errors.ts'
import { coreOf, requireSame } from '../family/core.ts'
import type { DeclareCollection } from '../types/collection.ts'
import { Scope } from './scope.ts'
import { Store } from './store.ts'
import { LiveView } from './view.ts'

/** The run-time form of `Collection`. */
class LiveCollection extends LiveView {
  add(value: unknown): number {
    return this.scope.store.add(value)
  }

  get(id: number): unknown {
    const { store } = this.scope
    const slot = store.slotOf(id)
    return slot < 0 ? undefined : store.layout.values[slot]
  }

  set(id: number, value: unknown): this {
    this.scope.store.set(id, value)
    return this
  }

  delete(id: number): boolean {
    return this.scope.store.delete(id)
  }

  clear(): void {
    this.scope.store.clear()
  }

  widen(wider: unknown): this {
    requireSame(this.scope.store.family, wider, 'The argument of widen')
    return this
  }
}

/**
 * Holds a family's values in insertion order. For the fastest pass over it, go through `grouped()`.
 *
 * @example `collection(Shape, shapes).grouped().sum(area)`
 */
export const collection = ((family: unknown, values: Iterable<unknown> = []) => {
  const core = coreOf(family, 'The first argument of collection')
  if (!values?.[Symbol.iterator]) reject(`The values for a collection of ${core.name}`, 'iterable', values)
  return new LiveCollection(new Scope(new Store(core, [...values]), [], false))
}) as unknown as DeclareCollection
