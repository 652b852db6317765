import { isObject, type Fields } from '../objects.ts'
import { isReference, ownFields } from '../reference-fields.ts'
import { dataOf, kindOfValue, refuseValue, taggedForm, taggedKind, type Entrances, type FamilyCore } from './core.ts'
import type { KindInfo } from './hierarchy.ts'
import { forward, isStandIn, membersOf } from './instances.ts'
import { createMake } from './make.ts'
import { same } from './merge.ts'
import { originOf } from './origin.ts'
import type { Maker } from './record-maker.ts'
import { validatorFor } from './validate.ts'

/** Gives the value for one kind's data, which `isValue` says is a value already. */
type Convert = (data: Fields, isValue: boolean) => unknown

/** A family's entrances: first those that run its schemas, then those that do not. Call `forget` after retracting. */
export function entrances(core: FamilyCore): [Entrances, Entrances, forget: () => void] {
  const { name, representation } = core
  // A schema's output must not meet the schema again, so it is marked. Unlike a WeakSet, this shows through a proxy.
  const checked = Symbol()
  // Both sets of entrances use these, so that a restored value has the hidden class of a new one.
  const makers: Maker[] = []
  const converters: Convert[] = []
  const forgetters: (() => void)[] = []
  /** A retracted kind may come back with another schema, or with another class if it is adopted. */
  function forget(): void {
    for (const each of forgetters) each()
    for (const { index, native } of core.retracted.values()) {
      if (native) for (const list of [makers, converters]) delete list[index]
    }
  }

  const plainMaker = (kind: KindInfo, sample: Fields) => (makers[kind.index] ??= representation.maker(kind, sample))

  function makeMarked(kind: KindInfo, fields: Fields): unknown {
    const value = plainMaker(kind, fields)(fields)
    if (!kind.native) Reflect.defineProperty(dataOf(core, value) as object, checked, { value: true })
    return value
  }

  function plainConverter(kind: KindInfo): Convert {
    let copy: Maker
    // The last class that was found to have no members for a copy to lose. It is quicker to read than a prototype.
    let bare: unknown = Object
    return (converters[kind.index] ??= (data, isValue) => {
      const shared = isValue ? data : representation.share?.(data, kind)
      if (shared) return shared
      copy ??= representation.maker(kind, data)
      const value = copy(data)
      if (data.constructor === bare || kind.native) return value
      // The members of a record that another family made are that family's own.
      if (originOf(data)?.data === data && !isStandIn(data)) return value
      if (membersOf(Object.getPrototypeOf(data)).length) forward(dataOf(core, value) as Fields, data)
      else bare = data.constructor
      return value
    })
  }

  function create(checks: boolean): Entrances {
    const byKind: (Convert | undefined)[] = []

    function makerFor(kind: KindInfo, sample: Fields): Maker {
      const validate = validatorFor(core, kind)
      return validate ? (input) => makeMarked(kind, checks ? validate(input) : input) : plainMaker(kind, sample)
    }

    function converterFor(kind: KindInfo): Convert {
      const convert = plainConverter(kind)
      const validate = validatorFor(core, kind)
      if (!validate) return convert
      // Where any tagged object is a value, being one does not show that it has met the schemas.
      const trustsValues = !kindOfValue(core, { [core.tagField]: kind.tag })
      return (data, isValue) => {
        if ((isValue && trustsValues) || Object.hasOwn(data, checked)) return convert(data, isValue)
        const fields = checks ? validate(data) : data
        return checks && same({ ...data }, fields) ? convert(data, isValue) : makeMarked(kind, fields)
      }
    }

    /** For what has no tag of its own: another family's value, or a copy of a value, may hold tagged data. */
    function fromWithin(given: unknown): unknown {
      const data = isObject(given) && taggedForm(core, given)
      return taggedKind(core, data) ? from(data) : refuseValue(core, given, `${name}.from`)
    }

    const convert = (kind: KindInfo, data: Fields, isValue: boolean) =>
      (byKind[kind.index] ??= converterFor(kind))(data, isValue)

    /** For a thing that the family recognises as it stands. A tag counts first. */
    function fromBare(thing: unknown, value: unknown): unknown {
      const data = isObject(thing) && taggedForm(core, thing)
      const kind = taggedKind(core, data)
      return kind ? convert(kind, data as Fields, false) : value
    }

    function from(data: unknown): unknown {
      const known = representation.kindOf(data)
      if (isObject(data) && isReference(data)) return known ? data : core.unchecked.from(ownFields(data))
      if (known && representation.toValue) {
        const value = representation.toValue(data)
        if (value !== data) return fromBare(data, value)
      }
      const kind = known ?? taggedKind(core, representation.unwrap?.(data) ? undefined : data)
      if (!kind) return fromWithin(data)
      return convert(kind, data as Fields, known !== undefined)
    }

    const [make, forgetMakers] = createMake(core, makerFor)
    forgetters.push(forgetMakers, () => byKind.fill(undefined))
    return {
      make,
      from,
      reviver: (_key, parsed) => (taggedKind(core, parsed) ? from(parsed) : parsed),
    }
  }

  return [create(true), create(false), forget]
}
