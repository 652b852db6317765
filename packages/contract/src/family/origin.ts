import { PACKAGE, thisPackage } from '../package-mark.ts'
import { isObject, type Fields } from '../objects.ts'
import type { Hierarchy } from './hierarchy.ts'

/** The same in every copy of every package, so that each can read the others' values. */
const ORIGIN = /* @__PURE__ */ Symbol.for('polykind.origin')

/** What a value says of itself to a family that does not know it. */
export interface Origin {
  readonly family: { readonly name: string }
  /** Its tag and fields, as `from` takes them, unless they are not all there is to it. */
  readonly data: Fields | undefined
}

/**
 * Lets the values with this prototype tell where they come from: errors then name the cause, and the family that
 * takes this one's place after a reload can take them through `from`. A tagged plain object needs no such mark.
 */
export function markOrigin(prototype: object, family: Hierarchy, dataOf?: (value: never) => Fields): void {
  function origin(this: never): Origin {
    return { family, data: dataOf?.(this) }
  }
  Object.defineProperties(prototype, {
    [ORIGIN]: { value: origin, writable: true, configurable: true },
    [PACKAGE]: { get: () => thisPackage, configurable: true },
  })
}

/** Where a marked value comes from. */
export const originOf = (x: unknown): Origin | undefined =>
  isObject(x) ? (x as { [ORIGIN]?(): Origin })[ORIGIN]?.() : undefined
