import type { FamilyCore } from '../family/core.ts'
import type { Fields } from '../objects.ts'
import { fieldAccessors, NO_ENTRIES, type Entries, type Position } from './accessors.ts'

/** What a reference asks of its shelf, whenever it cannot go straight to a column. */
export interface Referent {
  readonly version: number
  readonly tag: unknown
  /** The prototype of the kind's data, which has its methods and its package's marks. */
  readonly dataPrototype: object
  readField(reference: Reference, key: string | symbol): unknown
  writeField(reference: Reference, key: string | symbol, field: unknown): void
  /** The member's tag and fields in a plain object. */
  fieldsOf(reference: Reference): Fields
  /** Whether the reference can still be used. */
  has(reference: Reference): boolean
}

/** Stands for one member's data, and reads and writes its columns. Its own keys are ones that no field would have. */
export interface Reference extends Position {
  readonly '~shelf': Referent
  readonly '~id': number
  '~row': number
  '~version': number
}

/** How many of a family's field names get accessors. Any more are served by the proxy alone, slowly. */
const SLOTS = 256

const OWN_KEYS = ['~self', '~shelf', '~columns', '~row', '~version', '~id']
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

const read = (reference: Reference, key: string | symbol) => reference['~shelf'].readField(reference, key)
const write = (reference: Reference, key: string | symbol, field: unknown) =>
  reference['~shelf'].writeField(reference, key, field)

/** A family's references. They have one class whatever their kind, so a helper that takes any kind sees one shape. */
function createReferences(tagField: string) {
  const slots = new Map<string, number>()
  let accessors = 0

  // The constructor only changes class fields. If it added them, Firefox would ask the proxy about each.
  class Member implements Reference {
    readonly '~self': Reference = this
    readonly '~shelf': Referent
    readonly '~columns': readonly Entries[]
    readonly '~id': number
    '~row': number
    '~version': number

    constructor(shelf: Referent, entries: readonly Entries[], version: number, row: number, id: number) {
      this['~shelf'] = shelf
      this['~columns'] = entries
      this['~id'] = id
      this['~row'] = row
      this['~version'] = version
    }

    '~fields'(): Fields {
      return this['~shelf'].fieldsOf(this)
    }

    [INSPECT](): unknown {
      return this['~shelf'].has(this) ? this['~fields']() : `[the member ${this['~id']}, deleted or replaced]`
    }
  }
  const prototype: object = Member.prototype

  /** The place of a field's column in a shelf's `entries`, if it has one. */
  function slotOf(name: string): number | undefined {
    if (!slots.has(name) && slots.size < SLOTS) slots.set(name, slots.size)
    return slots.get(name)
  }

  /** Gives a key that has reached the proxy its accessors, so that it never comes this way again. */
  function learn(reference: Reference, key: string | symbol): void {
    const isField = typeof key === 'string' && key !== 'toJSON' && !(key in reference['~shelf'].dataPrototype)
    const slot = isField ? slotOf(key) : undefined
    if (slot !== undefined) {
      const get = (from: Position) => read(from as Reference, key)
      const set = (to: Position, field: unknown) => write(to as Reference, key, field)
      Object.defineProperty(prototype, key, fieldAccessors(key as string, slot, get, set))
    } else if (!isField && accessors++ < SLOTS) {
      Object.defineProperty(prototype, key, {
        get() {
          return read(this, key)
        },
        set(field) {
          write(this, key, field)
        },
      })
    }
  }

  Reflect.deleteProperty(prototype, 'constructor')
  // Where a build has turned the class fields into assignments, these keep them from the proxy.
  for (const key of OWN_KEYS) Object.defineProperty(prototype, key, { writable: true })
  Object.defineProperty(prototype, tagField, {
    get(this: Reference) {
      return this['~version'] === this['~shelf'].version ? this['~shelf'].tag : read(this, tagField)
    },
    set(this: Reference, tag) {
      write(this, tagField, tag)
    },
  })
  // The end of the prototype chain, which catches each key that has no accessors yet.
  const catchAll: ProxyHandler<object> = {
    get(blank, key, reference: Reference) {
      // Whatever walks the prototype chain, as a console does, asks with no reference.
      if (key === '~shelf' || !reference['~shelf']) return Reflect.get(blank, key, reference)
      learn(reference, key)
      return read(reference, key)
    },
    set(_blank, key, field, reference: Reference) {
      learn(reference, key)
      write(reference, key, field)
      return true
    },
  }
  Object.setPrototypeOf(prototype, new Proxy({}, catchAll))

  return {
    Reference: Member as new (
      shelf: Referent,
      entries: readonly Entries[],
      version: number,
      row: number,
      id: number,
    ) => Reference,
    slotOf,
    /** The `entries` of a shelf that has no column yet. */
    noEntries: () => Array.from({ length: SLOTS }, () => NO_ENTRIES),
  }
}

export type References = ReturnType<typeof createReferences>

const byFamily = /* @__PURE__ */ new WeakMap<FamilyCore, References>()

export function referencesOf(family: FamilyCore): References {
  if (!byFamily.has(family)) byFamily.set(family, createReferences(family.tagField))
  return byFamily.get(family)!
}
