/** An object as `JSON.parse` makes it. */
export type JsonObject = Record<string, unknown>

/** What can tell one kind from another. */
export type Tag = string | number | boolean

/** An object of the input, and where it stands. Arrays are no part of a place: an item stands where its array does. */
export interface Found {
  fields: JsonObject
  /** The object that holds it. A top-level object has none. */
  readonly parent: Found | undefined
  /** The parent's field that holds it. */
  readonly key: string
  /** The fields that lead to it, as in `.repo.owner`. Empty at the top level. */
  readonly path: string
  /** How many objects are around it. */
  readonly depth: number
  /** The nearest tagged object around it, as {@link findOwner} last found it. */
  owner: Found | undefined
}

/** Whether a field's value can serve as a tag. */
export function isTag(value: unknown): value is Tag {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

/** Sets an object's `owner`, for tags in `field`. Its parent must have had its turn. */
export function findOwner(found: Found, field: string): void {
  const { parent } = found
  found.owner = parent && (isTag(parent.fields[field]) ? parent : parent.owner)
}

/** Meets every object in a value, parents first. It keeps its own stack, since documents can be deep. */
export function forEachObject(root: object, meet: (found: Found) => void): void {
  const pending: [value: object, parent: Found | undefined, key: string][] = [[root, undefined, '']]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [value, parent, key] = next
    if (Array.isArray(value)) {
      for (let index = value.length - 1; index >= 0; index--) {
        const item: unknown = value[index]
        if (typeof item === 'object' && item !== null) pending.push([item, parent, key])
      }
      continue
    }
    const fields = value as JsonObject
    const path = parent ? `${parent.path}.${key}` : ''
    const found = { fields, parent, key, path, depth: parent ? parent.depth + 1 : 0, owner: undefined }
    for (const field of Object.keys(fields).reverse()) {
      const child = fields[field]
      if (typeof child === 'object' && child !== null) pending.push([child, found, field])
    }
    meet(found)
  }
}

/** The share of the items that pass a test: 0 when there are none. */
export function shareOf<Item>(items: readonly Item[], test: (item: Item) => unknown): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length
}

/** The items in groups that have the same key, the largest group first. */
export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  const groups = new Map<unknown, [Item, ...Item[]]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return [...groups.values()].sort((left, right) => right.length - left.length)
}
