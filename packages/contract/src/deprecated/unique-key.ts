let prefix: string | undefined
let count = 0

/**
 * A property name that nothing else has, in this copy of the package or another, and that generated source can spell.
 *
 * @deprecated Use a symbol.
 */
export function uniqueKey(): string {
  prefix ??= `$${Math.random().toString(36).slice(2)}_`
  // A string that has been a key is interned, and is found without being hashed or compared again.
  return Object.keys({ [prefix + count++]: 0 })[0]!
}
