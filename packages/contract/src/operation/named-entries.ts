import { namesIn } from '../any-of.ts'
import { entriesOf } from '../entries-of.ts'
import { fail, show } from '../errors.ts'

/** The entries at one level of a table, which a message calls `what`. An `anyOf` key gives one for each of its names. */
export function namedEntries(table: unknown, what: () => string): [string, unknown][] {
  const entries = new Map<string, unknown>()
  for (const [key, entry] of entriesOf(table, what)) {
    for (const name of namesIn(key) ?? [key]) {
      if (entries.has(name)) fail('DUPLICATE_CASE', `${what()} names ${show(name)} twice.`)
      entries.set(name, entry)
    }
  }
  return [...entries]
}
