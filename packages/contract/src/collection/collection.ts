import { reject } from '../errors.ts'
import { coreOf } from '../family/core.ts'
import { inIdOrder, isSaved, readSaved } from '../saved/index.ts'
import type { DeclareCollection } from '../types/collection.ts'
import { List } from './list.ts'
import { StoreCollection } from './store-collection.ts'

/**
 * Holds a family's values in insertion order, or restores what `toJSON` saved. For the fastest pass over it, go through
 * `grouped()`.
 *
 * @example `collection(Shape, shapes).grouped().sum(area)`
 */
export const collection = ((family: unknown, given: Iterable<unknown> = []) => {
  const core = coreOf(family, 'The first argument of collection')
  if (isSaved(given)) {
    const { values, ids, nextId } = inIdOrder(readSaved(core, given))
    return new StoreCollection(new List(core, values, ids, nextId))
  }
  if (!given?.[Symbol.iterator]) reject(`The values for a collection of ${core.name}`, 'iterable, or saved', given)
  return new StoreCollection(new List(core, [...given]))
}) as unknown as DeclareCollection
