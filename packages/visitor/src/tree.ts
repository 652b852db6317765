import { fail, isObject, refuseValue, taggedKind, type Fields, type Hierarchy } from '@polykind/contract/kit'
import type { Callback } from './callback.ts'
import { Place, type Journey } from './place.ts'

/** To this depth a traversal recurses, which is fastest. Below, it keeps a stack of its own, which cannot overflow. */
const MAX_RECURSION = 100

const MAX_ARRAY_NESTING = 32

const kindName = (family: Hierarchy, { node }: Place) => taggedKind(family, node)?.name

/** Throws if a node on the way down to `place` is its own ancestor. */
function checkForCycle(family: Hierarchy, place: Place): void {
  const below = new Map<Fields, Place>()
  for (let at: Place | undefined = place; at; at = at.above) {
    const again = below.get(at.node)
    below.set(at.node, at)
    if (!again) continue
    const steps = []
    for (let step = again; step !== at; step = step.above!)
      steps.push(`.${step.key}${step.array ? `[${step.index}]` : ''}`)
    const path = steps.reverse().slice(0, 12).join('') + (steps.length > 12 ? '...' : '')
    fail(
      'CYCLE',
      `${family.name}: the tree has a cycle. A node of kind ${kindName(family, at)} contains itself, at ${path}.`,
    )
  }
}

/**
 * Goes through a tree depth first, in the order of each node's fields. A child is any object with one of the family's
 * tags, node or plain data, that is a field or is in an array in a field.
 */
export class Traversal implements Journey {
  readonly family: Hierarchy
  stopped = false
  private readonly enter: Callback | undefined
  private readonly leave: Callback | undefined
  /** While set, children are gathered here instead of being visited. */
  private gathered: Place[] | undefined = undefined
  /** A cycle shows as endless depth, so it is looked for only each time the greatest depth has doubled. */
  private nextCheck = 16

  constructor(family: Hierarchy, enter: Callback | undefined, leave: Callback | undefined) {
    this.family = family
    this.enter = enter
    this.leave = leave
  }

  /** Goes through the whole tree and returns its root. `where` begins the message if `root` is no node. */
  run(root: unknown, where: string): Fields {
    if (!taggedKind(this.family, root)) refuseValue(this.family, root, where)
    const top = new Place(this, root as Fields)
    this.visit(top)
    return top.node
  }

  private visit(place: Place): void {
    const { enter, leave } = this
    if (enter !== undefined) enter(place.node, place)
    if (!place.skipped && !this.stopped) this.meetChildren(place)
    if (leave !== undefined && !this.stopped) leave(place.node, place)
  }

  private visitDeep(top: Place): void {
    const { enter, leave } = this
    const stack: [place: Place, entered: boolean][] = [[top, false]]
    while (stack.length > 0 && !this.stopped) {
      const [place, entered] = stack.pop()!
      if (entered) leave?.(place.node, place)
      else {
        stack.push([place, true])
        enter?.(place.node, place)
        if (place.skipped || this.stopped) continue
        const children: Place[] = (this.gathered = [])
        this.meetChildren(place)
        this.gathered = undefined
        for (const child of children.reverse()) stack.push([child, false])
      }
    }
  }

  private meetChildren(place: Place): void {
    if (place.depth >= this.nextCheck) {
      this.nextCheck *= 2
      checkForCycle(this.family, place)
    }
    const { node } = place
    for (const key in node) {
      const field = node[key]
      if (!isObject(field) || !Object.prototype.hasOwnProperty.call(node, key)) continue
      if (Array.isArray(field)) this.meetItems(field, place, key, 1)
      else if (taggedKind(this.family, field)) this.meet(new Place(this, field, place, key, undefined, undefined))
      if (this.stopped) return
    }
  }

  private meetItems(array: unknown[], above: Place, key: string, nesting: number): void {
    if (nesting > MAX_ARRAY_NESTING) {
      const where = `${this.family.name}: the arrays in ${kindName(this.family, above)}.${key}`
      fail('CYCLE', `${where} have a cycle, or nest more than ${MAX_ARRAY_NESTING} deep.`)
    }
    for (let index = 0; index < array.length && !this.stopped; index++) {
      const item = array[index]
      if (Array.isArray(item)) this.meetItems(item, above, key, nesting + 1)
      else if (taggedKind(this.family, item)) this.meet(new Place(this, item as Fields, above, key, array, index))
    }
  }

  private meet(place: Place): void {
    if (place.depth <= MAX_RECURSION) this.visit(place)
    else if (this.gathered) this.gathered.push(place)
    else this.visitDeep(place)
  }
}
