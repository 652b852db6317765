import { dataKey, fail, isObject, kindAt, markOrigin, recordMaker, show } from '@polykind/contract/kit'
import type { Call, Fields, Hierarchy, KindInfo, Representation, Style } from '@polykind/contract/kit'

/** A value of type-erasure: an untouched object and its kind. Open it with the family's `data` or `as`. */
export interface Handle<Name = string, Data = unknown> {
  /** Exists only in the types. */
  readonly '~handle': [Name, Data]
  /** Exists only in the types. It lets a pattern see the data. */
  readonly '~data': Data
  /** Exists only in the types. It lets the compiler tell handles of different kinds apart. */
  readonly '~name': Name
}

/** The style of type-erasure: a value is a {@link Handle}. */
export interface HandleStyle extends Style {
  /** A handle on the data. */
  readonly value: Handle<this['name'], this['form'] extends 'later' ? unknown : this['data']>
}

/** The index of a handle that has cases of its own. No call path has a branch for it, so it reaches `miss`. */
export const SPECIAL = -1

/** A handle as the runtime sees it. A spread copies its own keys, so they are ones that no field would have. */
export interface RawHandle {
  /** Its family's own symbol. It is inherited, so a spread of a handle is none. */
  readonly brand: symbol
  /** Its kind's index, or {@link SPECIAL}. */
  readonly '~index': number
  readonly '~data': unknown
  /** In a special handle: its kind's index, and its own handler for each of some operations. */
  readonly '~own'?: { readonly index: number; readonly caseFor: (operation: Call) => Call | undefined }
}

/** The representation, with what the call path and the idioms need of it. */
export interface Handles extends Representation {
  readonly brand: symbol
  handle(index: number, data: unknown): RawHandle
}

export function represent(family: Hierarchy): Handles {
  const brand = Symbol(family.name)
  // One class for all the family's handles: whatever they hold, a call site sees one shape.
  class Handle implements RawHandle {
    declare readonly brand: symbol
    declare readonly '~index': number
    declare readonly '~data': unknown

    constructor(index: number, data: unknown) {
      this['~index'] = index
      this['~data'] = data
    }
  }
  const indexOf = (handle: RawHandle) => (handle['~index'] === SPECIAL ? handle['~own']!.index : handle['~index'])
  const isHandle = (x: unknown): x is RawHandle => (x as RawHandle | undefined)?.brand === brand
  const kindOf = (x: unknown): KindInfo | undefined => (isHandle(x) ? kindAt(family, indexOf(x)) : undefined)
  // The fields of a foreign kind are `{ value }`, and its data is that value.
  const thingIn = (kind: KindInfo, fields: Fields) =>
    'value' in fields
      ? fields.value
      : fail('INVALID_FIELDS', `${family.name}.${kind.name} is foreign, so its fields must be { value }.`)

  function taggedData(handle: RawHandle): Fields {
    const { native, tag } = family.kinds[indexOf(handle)]!
    return native ? { [family.tagField]: tag, value: handle['~data'] } : (handle['~data'] as Fields)
  }

  markOrigin(Handle.prototype, family, taggedData)
  Object.defineProperties(Handle.prototype, {
    brand: { value: brand },
    [dataKey]: {
      get(this: RawHandle) {
        return isObject(this['~data']) ? this['~data'] : {}
      },
    },
    toJSON: {
      value(this: RawHandle, key: string) {
        const data = taggedData(this)
        return isObject(data) && typeof data.toJSON === 'function' ? data.toJSON(key) : data
      },
    },
    // Lets Immer copy a handle on write, as it does a plain object.
    [Symbol.for('immer-draftable')]: { value: true },
  })

  return {
    brand,
    handle: (index, data) => new Handle(index, data),
    kindOf,
    data: (value) => (value as RawHandle)['~data'],
    fields: (value, kind) => (kind.native ? { value: (value as RawHandle)['~data'] } : undefined),
    share: (data, kind) => new Handle(kind.index, kind.native ? thingIn(kind, data) : data),
    unwrap(x) {
      if (!isObject(x) || x['~index'] === undefined) return undefined
      const { '~index': index, '~data': data, '~own': own, ...edits } = x
      // Only its own family knows a foreign handle's tag, and no data holds a handle's own cases.
      return own || family.kinds[index as number]?.native ? edits : { ...(data as Fields), ...edits }
    },
    maker(kind, sample) {
      const { index } = kind
      return kind.native
        ? (fields) => new Handle(index, thingIn(kind, fields))
        : recordMaker(family, kind, sample, undefined, (record) => new Handle(index, record))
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
    isSpecial: (value) => (value as RawHandle)['~index'] === SPECIAL,
    ownCase: (value, operation) => (isHandle(value) ? value['~own']?.caseFor(operation) : undefined),
  }
}
