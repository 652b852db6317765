// Reads the optional fields of a saved form into a tree of places for each member that they speak of.
import { show } from '../errors.ts'
import type { Fields } from '../objects.ts'
import { MARKS, MAX_DEPTH, type Mark } from './format.ts'

/** A member, or a field or entry inside one, that a record names or leads through. */
export interface Recorded {
  readonly path: readonly unknown[]
  /** For a member, what the form holds. */
  readonly given?: unknown
  readonly inner: Map<string, Recorded>
  mark?: Mark
  link?: { readonly to: Recorded; readonly isData: boolean }
  ownTag?: { readonly field: unknown }
}

/** The members that have records, by id. `damaged` throws. */
export function readRecords(
  form: Fields,
  ids: readonly number[],
  members: readonly unknown[],
  damaged: (cause: string) => never,
): Map<number, Recorded> {
  const recorded = new Map<number, Recorded>()
  let places: Map<unknown, number> | undefined

  function entriesOf(name: string): unknown[][] {
    const entries = form[name] ?? []
    const isList = Array.isArray(entries) && entries.every(Array.isArray)
    return isList ? entries : damaged(`its ${name} are ${show(entries)}, not an array of arrays`)
  }

  function find(path: unknown, name: string): Recorded {
    if (!Array.isArray(path) || path.length > MAX_DEPTH + 2) damaged(`its ${name} have ${show(path)} for a path`)
    const [id, ...keys] = path
    const at = (places ??= new Map(ids.map((each, index) => [each, index]))).get(id)
    if (at === undefined) damaged(`its ${name} name the member ${show(id)}, which it does not have`)
    if (!recorded.has(id)) recorded.set(id, { path: [id], given: members[at], inner: new Map() })
    return keys.reduce<Recorded>((outer, key) => {
      const { inner } = outer
      if (!inner.has(`${key}`)) inner.set(`${key}`, { path: [...outer.path, key], inner: new Map() })
      return inner.get(`${key}`)!
    }, recorded.get(id)!)
  }

  for (const mark of MARKS) {
    for (const path of entriesOf(mark)) {
      if (path.length < 2) damaged(`its ${mark} have a path that leads into no member`)
      find(path, mark).mark = mark
    }
  }
  for (const [from, to, part] of entriesOf('links')) {
    find(from, 'links').link = { to: find(to, 'links'), isData: part === 'data' }
  }
  for (const [path, field] of entriesOf('ownTags')) find(path, 'ownTags').ownTag = { field }
  return recorded
}
