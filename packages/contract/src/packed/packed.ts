import { StoreCollection } from '../collection/store-collection.ts'
import { fail, reject, show } from '../errors.ts'
import { coreOf } from '../family/core.ts'
import { lookUp } from '../family/hierarchy.ts'
import { isSaved, readSaved } from '../saved/index.ts'
import type { DeclarePacked } from '../types/packed.ts'
import { PackedStore } from './store.ts'

/** Until a kind has had a member its fields are unknown, so any name gives an empty column. */
const noFields = () =>
  new Proxy<Record<PropertyKey, unknown>>(
    {},
    { get: (blank, name) => (typeof name === 'symbol' || name in blank ? blank[name] : new Float64Array(0)) },
  )

/** The run-time form of `Packed`. */
class PackedCollection extends StoreCollection {
  columns(name: unknown): { size: number; fields: object } {
    const { family, shelves } = this.store as PackedStore
    const kind = lookUp(family, name, 'columns')
    if (kind.isTrait) fail('UNKNOWN_KIND', `columns: ${show(name)} is a trait. Ask for each kind under it.`)
    const shelf = shelves[kind.index]
    if (!shelf) return { size: 0, fields: noFields() }
    const { table } = shelf
    shelf.tidy()
    shelf.loans.expose()
    if (!shelf.isExposed) table.narrow()
    shelf.isExposed = true
    const size = table.length
    const fields = table.columns.map(({ name: field, numbers, others }) => {
      if (!numbers) others.length = size
      return [field, numbers?.subarray(0, size) ?? others]
    })
    return { size, fields: Object.fromEntries(fields) }
  }
}

/**
 * Holds copies of a family's values as columns, kind by kind, or restores what `toJSON` saved. It is for very many
 * members whose fields are mostly numbers.
 *
 * @example `packed(Body, bodies).forEach(move, 1 / 60)`
 */
export const packed = ((family: unknown, given: Iterable<unknown> = []) => {
  const core = coreOf(family, 'The first argument of packed')
  if (isSaved(given)) return new PackedCollection(new PackedStore(core, readSaved(core, given)))
  if (!given?.[Symbol.iterator])
    reject(`The values for a packed collection of ${core.name}`, 'iterable, or saved', given)
  const store = new PackedStore(core)
  if (Array.isArray(given)) store.reserve(given)
  for (const value of given) store.add(value)
  return new PackedCollection(store)
}) as unknown as DeclarePacked
