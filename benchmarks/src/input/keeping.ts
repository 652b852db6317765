// What is kept of an object, and what that costs. All that outlives its line of input passes through here.
import type { JsonObject } from './objects.ts'

/**
 * The same fields in the same order, which is what an engine sees of an object's shape, without the bulk below
 * them. Otherwise each node of a tree would carry its whole subtree into the measuring process.
 */
export function shallow(object: JsonObject, characters: number, uncutField?: string): JsonObject {
  const copy = { ...object }
  for (const [field, value] of Object.entries(object)) {
    if (typeof value === 'object' && value !== null) copy[field] = Array.isArray(value) ? [] : {}
    else if (typeof value === 'string' && value.length > characters && field !== uncutField)
      // A slice points into its original and keeps all of it alive. A parsed string stands alone.
      copy[field] = JSON.parse(JSON.stringify(value.slice(0, characters)))
  }
  return copy
}

// Roughly V8's sizes, in bytes.
const HEADER = 32
const SLOT = 8
const EMPTY_OBJECT = 56
const FIELD_OF_A_NEW_SHAPE = 160

const REMEMBERED_SHAPES = 2000
const LONGEST_REMEMBERED_SHAPE = 4000

/** Whether the engine needs two bytes for each character of a text, and not one. */
export function isWide(text: string): boolean {
  return /[\u0100-\uffff]/.test(text)
}

/** Estimates the memory that shallow objects take. */
export class Scale {
  readonly #shapes = new Set<string>()

  /** In bytes. */
  weigh(object: JsonObject): number {
    let bytes = HEADER + this.#weighShape(Object.keys(object))
    for (const value of Object.values(object)) {
      if (typeof value === 'string') bytes += 3 * SLOT + value.length * (isWide(value) ? 2 : 1)
      else bytes += typeof value === 'object' && value !== null ? SLOT + EMPTY_OBJECT : 2 * SLOT
    }
    return bytes
  }

  /** Objects with the same fields share their names. One that serves as a dictionary pays for its own. */
  #weighShape(fields: string[]): number {
    const shape = fields.join()
    if (this.#shapes.has(shape)) return 0
    if (this.#shapes.size < REMEMBERED_SHAPES && shape.length <= LONGEST_REMEMBERED_SHAPE) this.#shapes.add(shape)
    return fields.length * FIELD_OF_A_NEW_SHAPE + 2 * shape.length
  }
}
