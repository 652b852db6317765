import { isObject } from './objects.ts'

/**
 * Families, declarations, views and values have `thisPackage` under this key. Every release uses the same registered
 * name, so that each can tell another's things from its own.
 */
export const PACKAGE: unique symbol = /* @__PURE__ */ Symbol.for('polykind.copy')
export const thisPackage: symbol = /* @__PURE__ */ Symbol()

/** A sentence for a message, if `x` comes from another package, or from this one loaded twice. */
export const packageHint = (x: unknown): string =>
  isObject(x) && (x[PACKAGE] ?? thisPackage) !== thisPackage
    ? ' It comes from another Polykind package, or from a second copy of this one: see npm ls, and do not mix import with require.'
    : ''
