import { reject } from '../errors.ts'
import { isObject, type Fields } from '../objects.ts'
import { dataOf, refuseValue, type FamilyCore } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'

/** What counts as a node in the trees of one family, and where its children are. */
export interface Layout {
  readonly family: FamilyCore
  readonly ignore: readonly string[]
  readonly unknown: unknown
  /** The option `children`, if it is a function. */
  readonly eachChild: ((node: Fields, visit: (child: unknown) => void) => void) | undefined
  /** The option `children`, if it is a table, and its entries again by the index of their kind. */
  readonly table: Record<string, readonly string[] | undefined> | undefined
  readonly listed: (readonly string[] | undefined)[]
  /** Turns plain data into a value. Without it, a new node is stored as it is given. */
  readonly from: ((data: unknown) => unknown) | undefined
}

/** Checks the options of a tree. `usually` is what to do with an unknown tag if they do not say. */
export function readLayout(family: FamilyCore, options: unknown = {}, usually: string, from?: Layout['from']): Layout {
  if (!isObject(options)) reject('The options', 'an object', options)
  const { ignore = [], children, unknown = usually } = options
  if (!Array.isArray(ignore)) reject('ignore', 'an array', ignore)
  if (!['enter', 'skip', 'throw'].includes(unknown as string)) reject('unknown', 'enter, skip or throw', unknown)
  const eachChild = typeof children === 'function' ? (children as Layout['eachChild']) : undefined
  let table: Layout['table']
  if (children !== eachChild) {
    if (!isObject(children)) reject('children', 'an object or a function', children)
    table = Object.create(null)
    for (const [name, fields] of Object.entries(children)) {
      if (!Array.isArray(fields)) reject(`children.${name}`, 'an array', fields)
      table![name] = fields.filter((field) => !ignore.includes(field))
    }
  }
  return { family, ignore, unknown, eachChild, table, listed: [], from }
}

/** The kind of plain tagged data, or of a value. */
export const kindOf = (family: FamilyCore, x: unknown): KindInfo | undefined =>
  family.tagged.get((x as Fields)[family.tagField]) ?? family.representation.kindOf(x)

/** The data of a value; anything else as it is. */
export const dataIn = (family: FamilyCore, x: unknown) =>
  (family.representation.kindOf(x) ? dataOf(family, x) : x) as Fields

/**
 * Throws unless `x` may stand in a tree, with a message that begins with `where`, and returns what to store. Plain
 * data that comes in the stead of a value, or beside one, becomes a value, so that a tree of values stays one.
 */
export function admit({ family, unknown, from }: Layout, where: string, x: unknown, old?: unknown): unknown {
  const kind = isObject(x) && kindOf(family, x)
  if (!kind && !(unknown === 'enter' && isObject(x) && x[family.tagField] != null)) refuseValue(family, x, where)
  return kind && from && family.representation.kindOf(old) && !family.representation.kindOf(x) ? from(x) : x
}
