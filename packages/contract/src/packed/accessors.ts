import { textualCopies } from '../collection/loops/copies.ts'

/** The array that holds a column's entries. */
export type Entries = Float64Array | unknown[]

/** Stands for a column that a kind lacks. Reading it gives `undefined`. */
export const NO_ENTRIES: Entries = /* @__PURE__ */ new Float64Array(0)

/** What an accessor reads of a reference. */
export interface Position {
  readonly '~self': Position
  readonly '~shelf': { readonly version: number }
  /** The entries of each of the shelf's columns, by the slot of its field. */
  readonly '~columns': readonly Entries[]
  /** The member's row, for as long as the shelf stays at `~version`. */
  readonly '~row': number
  readonly '~version': number
}

type Read = (reference: Position) => unknown
type Write = (reference: Position, field: unknown) => void

/**
 * Once a loop has inlined a handler and these, the engine drops the check and never allocates the reference. It inlines
 * only so many bytes, so all else is left to `read` and `write`.
 */
const templates = /* @__PURE__ */ textualCopies(
  96,
  (slot: number, read: Read, write: Write, none: Entries, isArray: (x: unknown) => boolean) => ({
    get(this: Position) {
      if (this['~version'] === this['~shelf'].version) return this['~columns'][slot]![this['~row']]
      return read(this)
    },
    set(this: Position, field: unknown) {
      const entries = this['~columns'][slot]!
      if (
        this['~self'] !== this ||
        this['~version'] !== this['~shelf'].version ||
        (typeof field === 'number' ? entries === none : !isArray(entries))
      ) {
        return write(this, field)
      }
      entries[this['~row']] = field
    },
  }),
)

/** A field's name has a copy of its own. In one that had also met strings, an engine would box every number. */
const byName = /* @__PURE__ */ new Map<string, typeof templates.shared>()

/** The getter and setter of one field. They go straight to its column when they can. */
export function fieldAccessors(name: string, slot: number, read: Read, write: Write): PropertyDescriptor {
  const template = byName.get(name) ?? templates.take()
  if (template !== templates.shared) byName.set(name, template)
  return template(slot, read, write, NO_ENTRIES, Array.isArray)
}
