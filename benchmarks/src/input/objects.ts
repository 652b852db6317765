/** An object as `JSON.parse` makes it. */
export type JsonObject = Record<string, unknown>

/** What can tell one kind from another. */
export type Tag = string | number | boolean

const KEPT_CHARACTERS = 200

/** Whether a field's value can serve as a tag. */
export function isTag(value: unknown): value is Tag {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

/** Meets every object in a value, parents first. It keeps its own stack, since documents can be deep. */
export function forEachObject(root: unknown, meet: (object: JsonObject) => void): void {
  const pending = [root]
  while (pending.length > 0) {
    const value = pending.pop()
    if (typeof value !== 'object' || value === null) continue
    const isArray = Array.isArray(value)
    if (!isArray) meet(value as JsonObject)
    const children: unknown[] = isArray ? value : Object.values(value)
    for (let index = children.length - 1; index >= 0; index--) {
      if (typeof children[index] === 'object') pending.push(children[index])
    }
  }
}

/**
 * The same fields in the same order, which is what an engine sees of an object's shape, without the bulk below
 * them. Otherwise each node of a tree would carry its whole subtree into the measuring process.
 */
export function shallow(object: JsonObject, tagField: string): JsonObject {
  const copy = { ...object }
  for (const [field, value] of Object.entries(object)) {
    if (typeof value === 'object' && value !== null) copy[field] = Array.isArray(value) ? [] : {}
    else if (typeof value === 'string' && field !== tagField) copy[field] = value.slice(0, KEPT_CHARACTERS)
  }
  return copy
}
