import { StoreCollection } from '../collection/store-collection.ts'
import { fail, reject, show } from '../errors.ts'
import { coreOf } from '../family/core.ts'
import { lookUp } from '../family/hierarchy.ts'
import { isObject } from '../objects.ts'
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
  columns(name: unknown): { size: number; fields: object; ids: readonly number[] } {
    const { family, shelves } = this.store as PackedStore
    const kind = lookUp(family, name, 'columns')
    if (kind.isTrait) fail('UNKNOWN_KIND', `columns: ${show(name)} is a trait. Ask for each kind under it.`)
    const shelf = shelves[kind.index]
    if (!shelf) return { size: 0, fields: noFields(), ids: Object.freeze([]) }
    shelf.expose()
    const size = shelf.rows.length
    const fields = shelf.rows.columns.map(({ name: field, numbers, others }) => {
      if (!numbers) others.length = size
      return [field, numbers?.subarray(0, size) ?? others]
    })
    return {
      size,
      fields: Object.fromEntries(fields),
      get ids() {
        return shelf.exposedIds()
      },
    }
  }
}

function isLive(options: unknown): boolean {
  if (options === true) reject('The third argument of packed', '{ live: true }', options)
  const live = isObject(options) ? (options.live ?? false) : false
  return typeof live === 'boolean' ? live : reject('The live option of packed', 'true or false', live)
}

/**
 * Holds a family's values as columns, kind by kind, or restores a saved form. It is for very many members whose fields
 * are mostly numbers. With `{ live: true }` it gives out references to its members, and otherwise copies.
 *
 * @example `packed(Body, bodies, { live: true }).forEach(move, 1 / 60)`
 */
export const packed = ((family: unknown, given: Iterable<unknown> = [], options?: unknown) => {
  const core = coreOf(family, 'The first argument of packed')
  const live = isLive(options)
  if (isSaved(given)) return new PackedCollection(new PackedStore(core, live, readSaved(core, given)))
  if (!given?.[Symbol.iterator])
    reject(`The values for a packed collection of ${core.name}`, 'iterable, or saved', given)
  const store = new PackedStore(core, live)
  if (Array.isArray(given)) store.reserve(given)
  for (const value of given) store.add(value)
  return new PackedCollection(store)
}) as unknown as DeclarePacked
