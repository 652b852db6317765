// A fifth strategy: a value is a box around its data, and a call looks its case up in a Map.
// See docs/writing-a-strategy.md.
import type { Strategy } from '@polykind/contract'
import { familyFactory, familyOfFactory, operationFactory, recordMaker } from '@polykind/contract/kit'
import type { Call, CallPath, Fields, Hierarchy, KindInfo, Representation } from '@polykind/contract/kit'

export { DispatchError } from '@polykind/contract'
export { collection, kind, trait } from '@polykind/contract/kit'

interface Boxes extends Representation {
  data(value: unknown): Fields
}

/** What a value is. This runs once for each family, so each has its own class, and no box passes for another's. */
function represent(hierarchy: Hierarchy): Boxes {
  class Box {
    // An index, and not the kind itself, which a deep Proxy would wrap. A Proxy would also hide a #private field.
    readonly index: number
    readonly data: Fields

    constructor(kind: KindInfo, data: Fields) {
      this.index = kind.index
      this.data = data
    }

    toJSON(): Fields {
      return this.data
    }
  }

  return {
    kindOf: (candidate) => (candidate instanceof Box ? hierarchy.kinds[candidate.index] : undefined),
    data: (value) => (value as Box).data,
    share: (data, kind) => new Box(kind, data),
    maker(kind, sample) {
      const copy = recordMaker(hierarchy, kind, sample)
      return (fields) => new Box(kind, copy(fields) as Fields)
    },
  }
}

/** How a call finds its case. This runs again after each change to the operation, so the Map is never stale. */
const callPath: CallPath<Boxes> = ({ families, target, miss }) => {
  const known = new Map<string, Call | undefined>()
  return (...args) => {
    const kinds = families.map(({ representation }, at) => representation.kindOf(args[at]))
    if (!kinds.every((kind) => kind !== undefined)) return miss(...args)
    const key = kinds.map((kind) => kind.index).join()
    if (!known.has(key)) known.set(key, target(kinds)?.call)
    const handler = known.get(key)
    return handler ? handler(...args.map((arg, at) => families[at]?.representation.data(arg) ?? arg)) : miss(...args)
  }
}

export const family: Strategy['family'] = familyFactory(represent)
export const familyOf: Strategy['familyOf'] = familyOfFactory(family)
export const operation: Strategy['operation'] = operationFactory(callPath)
export const strategy: Strategy['strategy'] = { name: 'boxes', contractVersion: 1 }
