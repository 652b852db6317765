import { dataOf, refuseValue, taggedKind, type FamilyCore } from './core.ts'
import type { KindInfo } from './hierarchy.ts'
import { createMake, type Make } from './make.ts'
import type { Fields, Maker } from './records.ts'
import { hasSchema, holds, validate } from './validate.ts'

/** The ways into a family. */
export interface Entrances {
  /** A new value of the named kind. */
  readonly make: Make
  /** The value for tagged data. */
  readonly from: (data: unknown) => unknown
  /** `from`, for `JSON.parse`. */
  readonly reviver: (key: string, parsed: unknown) => unknown
}

/**
 * A family's entrances, which run its schemas if `checks` says so. A schema's output need not pass the schema again, so
 * `validated` holds the data that `from` must leave alone.
 */
export function entrances(core: FamilyCore, validated: WeakSet<object>, checks: boolean): Entrances {
  const { name, representation } = core
  const converters: Maker[] = []

  function remember(value: unknown): unknown {
    validated.add(dataOf(core, value) as object)
    return value
  }

  function makerFor(kind: KindInfo, sample: Fields): Maker {
    if (!hasSchema(kind)) return representation.maker(kind, sample)
    let build: Maker
    return (input) => {
      const fields = checks ? validate(core, kind, input) : input
      return remember((build ??= representation.maker(kind, fields))(fields))
    }
  }

  function converterFor(kind: KindInfo): Maker {
    const guarded = hasSchema(kind)
    let copy: Maker
    return (data) => {
      const fields = guarded && checks && !validated.has(data) ? validate(core, kind, data) : data
      const shared = holds(data, fields) && (representation.kindOf(data) ? data : representation.share?.(data, kind))
      const value = shared || (copy ??= representation.maker(kind, fields))(fields)
      return guarded && !(checks && shared) ? remember(value) : value
    }
  }

  function from(data: unknown): unknown {
    const kind = taggedKind(core, data)
    if (kind && !(kind.native && representation.kindOf(data))) {
      return (converters[kind.index] ??= converterFor(kind))(data as Fields)
    }
    return representation.kindOf(data) ? data : refuseValue(core, data, `${name}.from`)
  }

  return {
    make: createMake(core, makerFor),
    from,
    reviver: (_key, parsed) => (taggedKind(core, parsed) ? from(parsed) : parsed),
  }
}
