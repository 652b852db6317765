// A sound fifth strategy in parts, so that a fault can replace one. A value is a box, and a call looks in a Map.
import * as common from '@polykind/contract/common'
import { dataKey, familyFactory, familyOfFactory, kindAt, operationFactory, recordMaker } from '@polykind/contract/kit'

export function boxes(family) {
  class Box {
    constructor(kind, data) {
      this['~index'] = kind.index
      this['~data'] = data
    }

    get [dataKey]() {
      return this['~data']
    }

    toJSON() {
      return this['~data']
    }
  }
  const share = (data, kind) => new Box(kind, data)
  return {
    kindOf: (candidate) => (candidate instanceof Box ? kindAt(family, candidate['~index']) : undefined),
    data: (value) => value['~data'],
    share,
    unwrap(copy) {
      if (!copy?.['~data']) return undefined
      const { '~index': _index, '~data': data, ...edits } = copy
      return { ...data, ...edits }
    },
    maker(kind, sample) {
      const copy = recordMaker(family, kind, sample)
      return (fields) => share(copy(fields), kind)
    },
  }
}

/** The kinds of a call's dispatched arguments, unless one is no value. */
export function kindsOf({ families }, args) {
  const kinds = families.map(({ representation }, at) => representation.kindOf(args[at]))
  return kinds.includes(undefined) ? undefined : kinds
}

/** What a handler takes: data, then the further arguments. */
export const unboxed = ({ families }, args) => args.map((arg, at) => (at < families.length ? arg['~data'] : arg))

const indexes = (kinds) => kinds.map(({ index }) => index).join()

export function cachingPath(plan, { keyOf = indexes, known = new Map() } = {}) {
  return (...args) => {
    const kinds = kindsOf(plan, args)
    if (!kinds) return plan.miss(...args)
    const key = keyOf(kinds, plan)
    if (!known.get(key)) known.set(key, plan.target(kinds)?.call)
    const handler = known.get(key)
    return handler ? handler(...unboxed(plan, args)) : plan.miss(...args)
  }
}

/** `pathFor` is called once for each operation, with its name, so what it keeps outlives a change to the operation. */
export function fifth({
  represent = boxes,
  path = (plan) => cachingPath(plan),
  pathFor = () => path,
  additions = [],
} = {}) {
  const family = familyFactory(represent)
  return {
    ...common,
    family,
    familyOf: familyOfFactory(family),
    operation: (name, ...families) => operationFactory(pathFor(name))(name, ...families),
    strategy: { name: 'fifth', contractVersion: 1, additions },
  }
}
