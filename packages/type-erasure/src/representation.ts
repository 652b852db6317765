import { dataKey, fail, isObject, kindAt, markOrigin, recordMaker, show } from '@polykind/contract/kit'
import type { Fields, Hierarchy, KindInfo, Representation } from '@polykind/contract/kit'
import { NO_INDEX, type RawHandle, type Reader } from './handle.ts'
import { liveForm, savedFields, thingFrom, thingIn } from './plain-form.ts'
import type { Foreign } from './recognise.ts'

/** The representation, with what the call path and the idioms need of it. */
export interface Handles extends Representation {
  handle(index: number, data: unknown): RawHandle
  toValue(x: unknown): RawHandle
  /** It holds until the family's kinds change. */
  reader(): Reader
}

/** A foreign kind's data has no fields to share with a record, or for a schema to check. */
function checkLineage(family: Hierarchy, kind: KindInfo): void {
  for (const ancestor of kind.lineage) {
    const refuse = (problem: string) =>
      fail('BAD_DEFINITION', `${family.name}.${kind.name} ${problem}, ${show(ancestor.name)}.`)
    if (ancestor.native && !kind.native) refuse('is under a foreign kind')
    if (kind.native && ancestor.schema) refuse('is foreign and under a schema')
  }
}

export function represent(family: Hierarchy): Handles {
  const brand = Symbol(family.name)
  // One class for all the family's handles: whatever they hold, a call site sees one shape.
  class Handle implements RawHandle {
    declare readonly '~brand': symbol
    declare readonly '~index': number
    declare readonly '~data': unknown

    constructor(index: number, data: unknown) {
      this['~index'] = index
      this['~data'] = data
    }
  }
  const isHandle = (x: unknown): x is RawHandle => (x as RawHandle | undefined)?.['~brand'] === brand
  const indexIn = (handle: RawHandle) => (handle['~index'] === NO_INDEX ? handle['~own']!.index : handle['~index'])
  const data = (x: unknown) => (isHandle(x) ? x['~data'] : x)

  let recognition: Foreign['recognition']
  let reader: Reader = {
    indexOf: (x) => ((x as RawHandle | undefined)?.['~brand'] === brand ? (x as RawHandle)['~index'] : NO_INDEX),
    open: (handle) => (handle as RawHandle)['~data'],
  }
  let readerMadeAt = -1

  function currentReader(): Reader {
    if (recognition && readerMadeAt !== family.changes.count) {
      reader = recognition.createReader([...family.named.values()], brand)
      readerMadeAt = family.changes.count
    }
    return reader
  }

  markOrigin(Handle.prototype, family, (handle: RawHandle) => {
    const kind = family.kinds[indexIn(handle)]!
    return kind.native ? liveForm(family, kind, handle['~data']) : (handle['~data'] as Fields)
  })
  Object.defineProperties(Handle.prototype, {
    '~brand': { value: brand },
    [dataKey]: {
      get(this: RawHandle) {
        return isObject(this['~data']) ? this['~data'] : {}
      },
    },
    toJSON: {
      value(this: RawHandle, key: string) {
        const kind = family.kinds[indexIn(this)]!
        const held = this['~data']
        if (kind.native) return { [family.tagField]: kind.tag, ...savedFields(kind, held) }
        return isObject(held) && typeof held.toJSON === 'function' ? held.toJSON(key) : held
      },
    },
    // Lets Immer copy a handle on write, as it does a plain object.
    [Symbol.for('immer-draftable')]: { value: true },
  })

  return {
    reader: currentReader,
    handle: (index, held) => new Handle(index, held),
    kindOf: (x) => kindAt(family, isHandle(x) ? indexIn(x) : currentReader().indexOf(x)),
    toValue: (x) => (isHandle(x) ? x : new Handle(currentReader().indexOf(x), x)),
    data,
    fields: (value, kind) => (kind.native ? savedFields(kind, data(value)) : undefined),
    share: (fields, kind) => new Handle(kind.index, kind.native ? thingFrom(family, kind, fields) : fields),
    unwrap(x) {
      if (!isObject(x) || x['~index'] === undefined) return undefined
      const { '~index': index, '~data': held, '~own': own, ...edits } = x
      // Only its own family knows a foreign handle's tag, and no data holds a handle's own cases.
      return own || family.kinds[index as number]?.native ? edits : { ...(held as Fields), ...edits }
    },
    maker(kind, sample) {
      const { index } = kind
      return kind.native
        ? (fields) => new Handle(index, thingIn(family, kind, fields))
        : recordMaker(family, kind, sample, undefined, (record) => new Handle(index, record))
    },
    admit(kinds) {
      for (const kind of kinds) checkLineage(family, kind)
      const brought = kinds.map(({ native }) => (native as Foreign | undefined)?.recognition).find(Boolean)
      brought?.checkKinds(family, [...family.named.values(), ...kinds])
      recognition ??= brought
    },
    isSpecial: (value) => isHandle(value) && value['~index'] === NO_INDEX,
    ownCase: (value, operation) => (isHandle(value) ? value['~own']?.caseFor(operation) : undefined),
  }
}
