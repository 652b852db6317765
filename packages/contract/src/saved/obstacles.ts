// Says what would not come back from JSON as it was. Each answer ends a sentence that begins with a path.
import { dataOf, type FamilyCore } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'
import { isStandIn } from '../family/instances.ts'
import { dataPrototype } from '../held-kind.ts'
import type { Fields } from '../objects.ts'
import { isReference } from '../reference-fields.ts'

/** How many prototypes an object has. Unlike `instanceof`, this also serves for the objects of another realm. */
function depthOf(object: object): number {
  const prototype = Object.getPrototypeOf(object)
  return prototype ? 1 + depthOf(prototype) : 0
}

export const isDate = (x: object): boolean =>
  Object.prototype.toString.call(x) === '[object Date]' && depthOf(x) === 2 && Object.keys(x).length === 0

const instance = (x: object) => `is an instance of ${x.constructor?.name || 'a class'}, with no way to build it`

/** For an object that is no value. Nothing inside it is recorded if this has an answer. */
export function obstacleInObject(x: Fields): string | undefined {
  if (depthOf(x) > (Array.isArray(x) ? 2 : 1)) return instance(x)
  return typeof x.toJSON === 'function' ? 'has a toJSON of its own' : undefined
}

/** For the fields of a plain object, an array or a value. */
export function obstacleInKeys(x: Fields): string | undefined {
  if (!Object.getPrototypeOf(x)) return 'is an object with no prototype'
  const keys = Array.isArray(x) ? Object.keys(x) : undefined
  if (keys && (keys.length !== x.length || keys.some((key, at) => +key !== at))) {
    return 'is an array with holes or named fields'
  }
  const symbol = Object.getOwnPropertySymbols(x).find((key) => ({}).propertyIsEnumerable.call(x, key))
  return symbol && `has a field named by ${String(symbol)}`
}

/** Returns a function that does the same for the family's values. */
export function obstaclesInValues(family: FamilyCore): (value: unknown, kind: KindInfo) => string | undefined {
  const { representation } = family
  const prototypes: object[] = []
  return (value, kind) => {
    if (representation.isSpecial?.(value)) return 'is a decorated handle, which would lose its own cases'
    const data = dataOf(family, value) as object
    if (kind.native) {
      try {
        representation.maker(kind, {})
        return undefined
      } catch {
        return `${instance(data)}. Give adopt a function that constructs it`
      }
    }
    if (isStandIn(data)) return 'has the methods or getters of a class'
    const usual = (prototypes[kind.index] ??= dataPrototype(family, kind))
    return Object.getPrototypeOf(data) === usual || isReference(data) || depthOf(data) <= 1 ? undefined : instance(data)
  }
}
