/** Values kept for each owner, sort of pass, and number of further arguments. It keeps no owner alive. */
export class LoopCache<Value> {
  private readonly owners = new WeakMap<object, Map<unknown, Value[]>>()

  /** The list of an owner's values for a sort of pass, by the number of further arguments. */
  listFor(owner: object, sort: unknown): Value[] {
    let sorts = this.owners.get(owner)
    if (!sorts) this.owners.set(owner, (sorts = new Map()))
    let list = sorts.get(sort)
    if (!list) sorts.set(sort, (list = []))
    return list
  }
}
