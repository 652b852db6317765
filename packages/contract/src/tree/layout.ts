import { reject } from '../errors.ts'
import { isObject, type Fields } from '../objects.ts'
import { dataOf, kindOfValue, refuseValue, type FamilyCore } from '../family/core.ts'
import type { KindInfo } from '../family/hierarchy.ts'

/** What counts as a node in the trees of one family, and where its children are. */
export interface Layout {
  readonly family: FamilyCore
  /** The fields that hold no children, the link to the parent among them. */
  readonly ignore: readonly string[]
  readonly unknown: unknown
  /** The option `children`, if it is a function. */
  readonly eachChild: ((node: Fields, visit: (child: unknown) => void) => void) | undefined
  /** The option `children`, if it is a list. */
  readonly childFields: readonly string[] | undefined
  /** The option `children`, if it is a table. */
  readonly table: Record<string, readonly string[] | undefined> | undefined
  /** The table's entries again, by the index of their kind. */
  readonly listed: (readonly string[] | undefined)[]
  /** The option `parent`. */
  readonly link: string | undefined
  readonly emptied: ((parent: Fields, key: string) => unknown) | undefined
  readonly context: boolean
  /** Turns plain data into a value. Without it, a new node is stored as it is given. */
  readonly from: ((data: unknown) => unknown) | undefined
}

/** Checks the options of a tree. `usually` is what to do with an unknown tag if they do not say. */
export function readLayout(family: FamilyCore, options: unknown = {}, usually: string, from?: Layout['from']): Layout {
  if (!isObject(options)) reject('The options', 'an object', options)
  const { ignore = [], children, unknown = usually, parent, emptied, context = false } = options
  if (!Array.isArray(ignore)) reject('ignore', 'an array', ignore)
  if (!['enter', 'skip', 'throw'].includes(unknown as string)) reject('unknown', 'enter, skip or throw', unknown)
  if (parent !== undefined && typeof parent !== 'string') reject('parent', 'the name of a field', parent)
  if (emptied !== undefined && typeof emptied !== 'function') reject('emptied', 'a function', emptied)
  if (typeof context !== 'boolean') reject('context', 'true or false', context)
  const ignored = parent === undefined ? ignore : [...ignore, parent]
  return {
    family,
    ignore: ignored,
    unknown,
    ...readChildren(children, ignored),
    listed: [],
    link: parent,
    emptied: emptied as Layout['emptied'],
    context,
    from,
  }
}

/** Tells the three forms of the option `children` apart. */
function readChildren(children: unknown, ignore: readonly string[]) {
  let eachChild: Layout['eachChild'], childFields: Layout['childFields'], table: Layout['table']
  if (typeof children === 'function') eachChild = children as Layout['eachChild']
  else if (Array.isArray(children)) {
    for (const field of children)
      if (typeof field !== 'string') reject('Each of children', 'the name of a field', field)
    childFields = without(ignore, children)
  } else if (isObject(children)) {
    table = Object.create(null)
    for (const [name, fields] of Object.entries(children)) {
      if (!Array.isArray(fields)) reject(`children.${name}`, 'an array', fields)
      table![name] = without(ignore, fields)
    }
  } else if (children !== undefined) reject('children', 'a list of fields, a table or a function', children)
  return { eachChild, childFields, table }
}

const without = (ignore: readonly string[], fields: string[]) => fields.filter((field) => !ignore.includes(field))

/** The fields that hold a node's children, in order, if the option `children` lists them. */
export function listedFields(layout: Layout, node: Fields, kind: KindInfo | undefined): readonly string[] | undefined {
  const { table } = layout
  if (table === undefined) return layout.childFields
  return kind === undefined
    ? table[node[layout.family.tagField] as string]
    : (layout.listed[kind.index] ??= table[kind.name])
}

/** Whether to look for children in this field, where none are listed. */
export const mayHoldChild = ({ ignore }: Layout, node: Fields, key: string): boolean =>
  Object.prototype.hasOwnProperty.call(node, key) && (ignore.length === 0 || !ignore.includes(key))

/** The kind of plain tagged data, or of a value. What a family only recognises, such as a bare `Date`, is no node. */
export const kindOf = (family: FamilyCore, x: unknown): KindInfo | undefined =>
  family.tagged.get((x as Fields)[family.tagField]) ?? kindOfValue(family, x)

/** The data of a value; anything else as it is. */
export const dataIn = (family: FamilyCore, x: unknown) => (kindOfValue(family, x) ? dataOf(family, x) : x) as Fields

/** Whether this is a value of a foreign kind. Its data is somebody else's, and is never looked into, copied or linked. */
export const isForeign = (family: FamilyCore, x: unknown, kind: KindInfo | undefined): boolean =>
  kind?.native !== undefined && dataIn(family, x) !== x

/**
 * Throws unless `x` may stand in a tree, with a message that begins with `where`, and returns what to store. Plain
 * data that comes in the stead of a value, or beside one, becomes a value, so that a tree of values stays one.
 */
export function admit({ family, unknown, from }: Layout, where: string, x: unknown, old?: unknown): unknown {
  const kind = isObject(x) && kindOf(family, x)
  if (!kind && !(unknown === 'enter' && isObject(x) && x[family.tagField] != null)) refuseValue(family, x, where)
  return kind && from && kindOfValue(family, old) && !kindOfValue(family, x) ? from(x) : x
}
