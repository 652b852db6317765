// A table of handlers, or a visitor, is an object with methods named after kinds, traits and `_`.
import { namesIn } from '../any-of.ts'
import { fail, reject } from '../errors.ts'
import { isObject, type Fields } from '../objects.ts'
import { isUnder, lookUp, type Hierarchy, type KindInfo } from '../family/hierarchy.ts'

/** A method of a visitor. */
export type Method = (...args: unknown[]) => unknown

/** The visitor's method of that name. What every object inherits, and a class's own constructor, do not count. */
export function methodOf(visitor: Fields, name: string): Method | undefined {
  const method = visitor[name]
  if (typeof method !== 'function' || method === ({} as Fields)[name]) return undefined
  return name === 'constructor' && method.prototype === Object.getPrototypeOf(visitor) ? undefined : (method as Method)
}

/** The visitor's most specific method for a kind, if it has one. */
export function mostSpecific(family: Hierarchy, kind: KindInfo, visitor: Fields): Method | undefined {
  const own = methodOf(visitor, kind.name)
  if (own) return own
  const keys = [...kind.lineage].filter(({ name }) => methodOf(visitor, name))
  const best = keys.filter((key) => !keys.some((other) => other !== key && isUnder(other, key))).map(({ name }) => name)
  if (best.length > 1) {
    fail(
      'AMBIGUOUS_CASE',
      `Visiting ${family.name}.${kind.name} is ambiguous: ${best.join(' and ')} apply. Add a method for ${kind.name}.`,
    )
  }
  return best.length ? methodOf(visitor, best[0]!) : undefined
}

/**
 * Reads one function for every node, or a visitor, which a message calls `what`. Returns a function from a kind to
 * what to call for it, with `given` as `this`, or to `null`.
 */
export function readMethods(family: Hierarchy, given: unknown, what: string): (kind: KindInfo) => Method | null {
  if (typeof given === 'function') return () => given as Method
  if (!isObject(given)) reject(what, 'a function or an object', given)
  const table = speltOut(family, given, what)
  const methods: (Method | null)[] = []
  return (kind) => {
    const method = methods[kind.index]
    return method === undefined ? (methods[kind.index] = mostSpecific(family, kind, table) ?? null) : method
  }
}

/** The table, with the handler of each `anyOf` key also under each of its names. */
function speltOut(family: Hierarchy, given: Fields, what: string): Fields {
  let table = given
  for (const key of Object.keys(given)) {
    for (const name of namesIn(key) ?? []) {
      lookUp(family, name, what, 'BAD_DEFINITION')
      if (methodOf(table, name)) fail('DUPLICATE_CASE', `${what}: ${name} is given twice.`)
      if (table === given) table = Object.create(given)
      Object.defineProperty(table, name, { value: given[key] })
    }
  }
  return table
}

/** The same for the cases of a transform or a fold, which have no state: a key that names no kind is a mistake. */
export function readCases(family: Hierarchy, cases: unknown): (kind: KindInfo) => Method | null {
  const methodFor = readMethods(family, cases, 'The cases')
  for (const key of Object.keys(cases as object))
    if (key !== '_' && !namesIn(key)) lookUp(family, key, 'The cases', 'BAD_DEFINITION')
  return methodFor
}
