import { fail, isObject, type Fields, type Hierarchy, type KindInfo } from '@polykind/contract/kit'

/** A node that a traversal has reached, and where it hangs. */
export interface Place {
  node: Fields
  kind: KindInfo
  readonly parent: Place | undefined
  /** The parent's field that holds the node, itself or in an array. */
  readonly key: string | undefined
  /** The array that holds it, if one does, and where. */
  readonly array: unknown[] | undefined
  readonly index: number
  readonly depth: number
  /** The ancestor that {@link checkCycle} compares with. */
  readonly mark: Place | undefined
  /** Whether its children have been put on the stack. */
  opened: boolean
}

export const rootPlace = (node: Fields, kind: KindInfo): Place =>
  placeOf(node, kind, undefined, undefined, undefined, -1)

function placeOf(
  node: Fields,
  kind: KindInfo,
  parent: Place | undefined,
  key: Place['key'],
  array: Place['array'],
  index: number,
): Place {
  const depth = parent ? parent.depth + 1 : 1
  const mark = parent && (parent.depth & (parent.depth - 1) ? parent.mark : parent)
  return { node, kind, parent, key, array, index, depth, mark, opened: false }
}

/**
 * Throws if the node is its own ancestor. It compares with one ancestor only, the nearest at a depth that is a power of
 * two (Brent's method), so a walk pays nothing for its depth, and goes round a cycle at most a few times.
 */
function checkCycle(family: Hierarchy, place: Place): void {
  if (place.mark?.node !== place.node) return
  const steps = []
  for (let at = place; at !== place.mark; at = at.parent!) steps.push(`.${at.key}${at.array ? `[${at.index}]` : ''}`)
  const path = steps.reverse().slice(0, 12).join('') + (steps.length > 12 ? '...' : '')
  fail('CYCLE', `${family.name}: the tree has a cycle. A ${place.kind.name} contains itself, at ${path}.`)
}

function pushItems(
  family: Hierarchy,
  stack: Place[],
  parent: Place,
  key: string,
  array: unknown[],
  nesting: number,
): void {
  if (nesting > 100)
    fail('CYCLE', `${family.name}: the arrays in ${parent.kind.name}.${key} have a cycle, or nest over 100 deep.`)
  for (let index = 0; index < array.length; index++) {
    const item = array[index]
    if (!isObject(item)) continue
    if (Array.isArray(item)) pushItems(family, stack, parent, key, item, nesting + 1)
    else {
      const kind = family.tagged.get(item[family.tagField])
      if (kind) stack.push(placeOf(item, kind, parent, key, array, index))
    }
  }
}

/**
 * Puts a node's children on the stack, so that they come off in the order of its fields. A child is any object with one
 * of the family's tags, node or plain data, that is a field or is in an array in a field.
 */
export function open(family: Hierarchy, stack: Place[], place: Place): void {
  checkCycle(family, place)
  const { node } = place
  const first = stack.length
  for (const key in node) {
    const field = node[key]
    if (!isObject(field) || !Object.prototype.hasOwnProperty.call(node, key)) continue
    if (Array.isArray(field)) pushItems(family, stack, place, key, field, 0)
    else {
      const kind = family.tagged.get(field[family.tagField])
      if (kind) stack.push(placeOf(field, kind, place, key, undefined, -1))
    }
  }
  for (let low = first, high = stack.length - 1; low < high; low++, high--) {
    const swapped = stack[low]!
    stack[low] = stack[high]!
    stack[high] = swapped
  }
}
