import {
  fail,
  isObject,
  refuseValue,
  taggedKind,
  type Fields,
  type Hierarchy,
  type KindInfo,
} from '@polykind/contract/kit'

/** To this depth a traversal recurses, which is fastest. Below it, it keeps a stack of its own, which cannot overflow. */
const MAX_RECURSION = 100

const MAX_ARRAY_NESTING = 8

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
  /** The nearest ancestor whose depth is a power of two. */
  readonly mark: Place | undefined
}

function cycleError(family: Hierarchy, place: Place): never {
  const steps = []
  for (let at = place; at !== place.mark; at = at.parent!) steps.push(`.${at.key}${at.array ? `[${at.index}]` : ''}`)
  const path = steps.reverse().slice(0, 12).join('') + (steps.length > 12 ? '...' : '')
  return fail(
    'CYCLE',
    `${family.name}: the tree has a cycle. A node of kind ${place.kind.name} contains itself, at ${path}.`,
  )
}

/**
 * Goes through a tree depth first, in the order of each node's fields. A child is any object with one of the family's
 * tags, node or plain data, that is a field or is in an array in a field.
 */
export abstract class Traversal {
  stopped = false
  protected readonly family: Hierarchy
  /** While set, children are gathered here instead of being visited. */
  private gathered: Place[] | undefined = undefined

  constructor(family: Hierarchy) {
    this.family = family
  }

  /** Called before a node's children. Returns whether to go into them. */
  protected abstract enter(place: Place): boolean

  /** Called after them. */
  protected abstract leave(place: Place): void

  /** Goes through the whole tree and returns its root. `where` begins the message if `root` is no node. */
  run(root: unknown, where: string): Fields {
    const kind = taggedKind(this.family, root) ?? refuseValue(this.family, root, where)
    const node = root as Fields
    const top = {
      node,
      kind,
      parent: undefined,
      key: undefined,
      array: undefined,
      index: -1,
      depth: 1,
      mark: undefined,
    }
    this.visit(top)
    return top.node
  }

  private visit(place: Place): void {
    if (this.enter(place) && !this.stopped) this.meetChildren(place)
    if (!this.stopped) this.leave(place)
  }

  private visitDeep(top: Place): void {
    const stack: [place: Place, entered: boolean][] = [[top, false]]
    while (stack.length > 0 && !this.stopped) {
      const [place, entered] = stack.pop()!
      if (entered) this.leave(place)
      else {
        stack.push([place, true])
        if (!this.enter(place) || this.stopped) continue
        const children: Place[] = (this.gathered = [])
        this.meetChildren(place)
        this.gathered = undefined
        for (const child of children.reverse()) stack.push([child, false])
      }
    }
  }

  private meetChildren(place: Place): void {
    const { node, mark } = place
    // Brent's method: one comparison for each node finds any cycle within a few times round it.
    if (mark !== undefined && mark.node === node) cycleError(this.family, place)
    for (const key in node) {
      const field = node[key]
      if (!isObject(field) || !Object.prototype.hasOwnProperty.call(node, key)) continue
      if (Array.isArray(field)) this.meetItems(field, place, key, 1)
      else this.meet(field, place, key, undefined, -1)
      if (this.stopped) return
    }
  }

  private meetItems(array: unknown[], parent: Place, key: string, nesting: number): void {
    if (nesting > MAX_ARRAY_NESTING) {
      const where = `${this.family.name}: the arrays in ${parent.kind.name}.${key}`
      fail('CYCLE', `${where} have a cycle, or nest more than ${MAX_ARRAY_NESTING} deep.`)
    }
    for (let index = 0; index < array.length && !this.stopped; index++) {
      const item = array[index]
      if (Array.isArray(item)) this.meetItems(item, parent, key, nesting + 1)
      else if (isObject(item)) this.meet(item, parent, key, array, index)
    }
  }

  private meet(node: Fields, parent: Place, key: string, array: Place['array'], index: number): void {
    const kind = taggedKind(this.family, node)
    if (kind === undefined) return
    const { depth } = parent
    const mark = depth & (depth - 1) ? parent.mark : parent
    const place = { node, kind, parent, key, array, index, depth: depth + 1, mark }
    if (depth < MAX_RECURSION) this.visit(place)
    else if (this.gathered) this.gathered.push(place)
    else this.visitDeep(place)
  }
}
