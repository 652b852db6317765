// The suite, the strategy and the host's functions may each live in a realm of their own, with its own Object and
// Error: Jest runs tests in node:vm, and lends them Node's structuredClone or, under jsdom, none at all.

declare const structuredClone: ((value: unknown) => unknown) | undefined

/** What `instanceof` says of a built-in class, whichever realm made the value. */
export const isBuiltIn = (value: unknown, name: string): boolean =>
  Object.prototype.toString.call(value) === `[object ${name}]`

export const isError = (value: unknown): value is Error => value instanceof Error || isBuiltIn(value, 'Error')

/** Whether its prototype is the `Object.prototype` of some realm. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  const prototype: object | null = typeof value === 'object' && value !== null ? Object.getPrototypeOf(value) : null
  return prototype !== null && Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf')
}

/** `structuredClone` of a record of primitives. Where the host has none, its rules for such a record are applied here. */
export function cloneRecord(record: object): unknown {
  if (typeof structuredClone === 'function') return structuredClone(record)
  const entries = Object.entries(record)
  const refused = entries.find(([, value]) => typeof value === 'function' || typeof value === 'symbol')
  if (refused) throw new TypeError(`The field ${refused[0]} could not be cloned.`)
  return Object.fromEntries(entries)
}
