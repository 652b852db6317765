import { fail, generate, isObject, recordMaker, show } from '@polykind/contract/kit'
import type { Call, Fields, Hierarchy, KindInfo, Representation, Style } from '@polykind/contract/kit'

/** A value of type-erasure: an untouched object and its kind. Open it with the family's `data` or `as`. */
export interface Handle<Name = string, Data = unknown> {
  /** Exists only in the types. */
  readonly '~handle': [Name, Data]
}

/** The style of type-erasure: a value is a {@link Handle}. */
export interface HandleStyle extends Style {
  /** A handle on the data. */
  readonly value: Handle<this['name'], this['form'] extends 'later' ? unknown : this['data']>
}

/** The index of a handle that has cases of its own. No call path has a branch for it, so it reaches `miss`. */
export const SPECIAL = -1

/** A handle as the runtime sees it. Under the family's own symbol it has its kind's index, or {@link SPECIAL}. */
export interface RawHandle {
  readonly [slot: symbol]: number
  readonly data: unknown
  /** In a special handle: its kind's index, and its own handler for each of some operations. */
  readonly own?: { readonly index: number; readonly caseFor: (operation: Call) => Call | undefined }
}

/** The representation, with what the call path and the idioms need of it. */
export interface Handles extends Representation {
  readonly slot: symbol
  handle(index: number, data: unknown): RawHandle
}

/** One class for all the family's handles: whatever they hold, a call site sees one shape. */
function handleClass(family: Hierarchy, slot: symbol): new (index: number, data: unknown) => RawHandle {
  function Handle(this: Fields, index: number, data: unknown) {
    this[slot] = index
    this.data = data
  }
  const generated = generate(family, (ref) => `function Handle(index,data){this[${ref(slot)}]=index;this.data=data}`)
  return (generated ?? Handle) as never
}

export function represent(family: Hierarchy): Handles {
  const slot = Symbol(family.name)
  const Handle = handleClass(family, slot)
  const kindOf = (x: unknown): KindInfo | undefined => {
    const index = (x as RawHandle | undefined)?.[slot]
    return index === undefined ? undefined : family.kinds[index === SPECIAL ? (x as RawHandle).own!.index : index]
  }
  // The fields of a foreign kind are `{ value }`, and its data is that value.
  const unwrap = (kind: KindInfo, fields: Fields) =>
    'value' in fields
      ? fields.value
      : fail('INVALID_FIELDS', `${family.name}.${kind.name} is foreign, so its fields must be { value }.`)

  Object.defineProperties(Handle.prototype, {
    toJSON: {
      value(this: RawHandle, key: string) {
        const { data } = this
        const kind = kindOf(this)!
        if (kind.native) return { [family.tagField]: kind.tag, value: data }
        return isObject(data) && typeof data.toJSON === 'function' ? data.toJSON(key) : data
      },
    },
    // Lets Immer copy a handle on write, as it does a plain object.
    [Symbol.for('immer-draftable')]: { value: true },
  })

  return {
    slot,
    handle: (index, data) => new Handle(index, data),
    kindOf,
    data: (value) => (value as RawHandle).data,
    fields: (value, kind) => (kind.native ? { value: (value as RawHandle).data } : undefined),
    share: (data, kind) => new Handle(kind.index, kind.native ? unwrap(kind, data) : data),
    maker(kind, sample) {
      const { index } = kind
      const build = kind.native ? (fields: Fields) => unwrap(kind, fields) : recordMaker(family, kind, sample)
      return (
        generate(family, (ref) => `f=>new ${ref(Handle)}(${index},${ref(build)}(f))`) ??
        ((fields) => new Handle(index, build(fields)))
      )
    },
    admit(kinds) {
      for (const kind of kinds) {
        for (const ancestor of kind.lineage) {
          const problem =
            ancestor.native && !kind.native
              ? 'is under a foreign kind'
              : kind.native && ancestor.schema
                ? 'is foreign and under a schema'
                : ''
          if (problem) fail('BAD_DEFINITION', `${family.name}.${kind.name} ${problem}, ${show(ancestor.name)}.`)
        }
      }
    },
    isSpecial: (value) => (value as RawHandle)[slot] === SPECIAL,
    ownCase: (value, operation) =>
      (value as RawHandle | undefined)?.[slot] === SPECIAL ? (value as RawHandle).own!.caseFor(operation) : undefined,
  }
}
