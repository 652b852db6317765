import { reject } from '../errors.ts'
import { entriesOf } from '../entries-of.ts'
import type { FamilyCore } from '../family/core.ts'
import { ANY, lookUp, MAX_KINDS, type KindInfo } from '../family/hierarchy.ts'
import type { Call } from '../call.ts'
import type { Arrival } from './arrival.ts'
import type { Conversion } from './promotions.ts'
import type { Resolution, SpecialKey } from './rules.ts'

/** One kind, trait or `_` for each dispatched argument. */
export type Signature = readonly KindInfo[]

/** What the steps of the builder have said about an operation. */
export interface Definition {
  readonly name: string
  readonly families: readonly FamilyCore[]
  readonly symmetric?: boolean
  readonly flip?: Call | undefined
  readonly otherwise?: Call
  readonly conversions: readonly Conversion[]
  /** The function that users hold, once there is one. A value's own cases are kept under it. */
  readonly operation?: Call
}

/** One entry of a table. */
export interface Case {
  readonly keys: Signature
  readonly handler: Call
  /** For a case that may pass the call on: takes all of it, and does the converting and swapping itself. */
  readonly receive?: (arrival: Arrival, resolution: Resolution) => unknown
  /** For the case that a wrapper gets where none is written: the argument that it opens, and the field. */
  readonly opens?: { readonly at: number; readonly field: string }
}

/** The symbols that a table may have as keys. Each enters itself, so a bundle has only those that its program uses. */
export const specialKeys = /* @__PURE__ */ new Map<symbol, SpecialKey>()

/** A number that stands for the signature. Four positions fit in a double. */
export const signatureId = (keys: Signature): number => keys.reduce((id, key) => id * (MAX_KINDS + 1) + key.id, 0)

/** The names in a signature. */
export const namesOf = (keys: Signature): string[] => keys.map((key) => key.name)

/** A signature as messages print it: `(rect, _)`. */
export const showSignature = (keys: Signature): string => `(${namesOf(keys).join(', ')})`

/** Returns `x` if it is a function, or throws `BAD_DEFINITION` saying that `what` must be one. */
export const asFunction = (x: unknown, what: string): Call =>
  typeof x === 'function' ? (x as Call) : reject(what, 'a function', x)

/** The cases of a nested table, with every key and handler checked. */
export function readTable(definition: Definition, table: unknown, keys: Signature = []): Case[] {
  const { name, families } = definition
  const family = families[keys.length]
  const what = () => `The ${keys.length ? `entry ${showSignature(keys)}` : 'table'} of ${name}`
  if (!family) return [{ keys, handler: typeof table === 'function' ? (table as Call) : asFunction(table, what()) }]
  const where = `${name}, argument ${keys.length + 1}`
  const cases = entriesOf(table, what).flatMap(([key, entry]) =>
    readTable(definition, entry, [...keys, key === '_' ? ANY : lookUp(family, key, where, 'BAD_DEFINITION')]),
  )
  for (const [symbol, key] of specialKeys) {
    if (!Object.hasOwn(table as object, symbol)) continue
    key.admit(definition, keys)
    cases.push(...readTable(definition, (table as Record<symbol, unknown>)[symbol], [...keys, key]))
  }
  return cases
}
