import { asFunction, type Call } from '../call.ts'
import { ANY, lookUp } from '../family/hierarchy.ts'
import type { Definition } from './definition.ts'
import { namedEntries } from './named-entries.ts'
import type { Case, SpecialKey } from './resolution.ts'
import { showSignature, type Signature } from './signature.ts'

/** The symbols that a table may have as keys. Each enters itself, so a bundle has only those that its program uses. */
export const specialKeys = /* @__PURE__ */ new Map<symbol, SpecialKey>()

/** The cases of a nested table, with every key and handler checked. */
export function readTable(definition: Definition, table: unknown, keys: Signature = []): Case[] {
  const { name, families } = definition
  const family = families[keys.length]
  const what = () => `The ${keys.length ? `entry ${showSignature(keys)}` : 'table'} of ${name}`
  if (!family) return [{ keys, handler: typeof table === 'function' ? (table as Call) : asFunction(table, what()) }]
  const where = `${name}, argument ${keys.length + 1}`
  const cases = namedEntries(table, what).flatMap(([key, entry]) =>
    readTable(definition, entry, [...keys, key === '_' ? ANY : lookUp(family, key, where, 'BAD_DEFINITION')]),
  )
  for (const [symbol, key] of specialKeys) {
    if (!Object.hasOwn(table as object, symbol)) continue
    key.admit(definition, keys)
    cases.push(...readTable(definition, (table as Record<symbol, unknown>)[symbol], [...keys, key]))
  }
  return cases
}
