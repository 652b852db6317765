import { fail, isObject, reject, show } from '../errors.ts'
import type { DeclareFamily } from '../types/family.ts'
import type { Style } from '../types/style.ts'
import { CORE, dataOf, refuseValue, taggedKind, type FamilyCore, type Representation } from './core.ts'
import { addKinds, isUnder, lookUp, planKinds, type Hierarchy, type KindInfo } from './hierarchy.ts'
import { fillRecord, type Fields, type Maker } from './records.ts'
import { hasSchema, holds, validate } from './validate.ts'

/** Gives a new, still empty family its representation. */
export type Represent = (family: Hierarchy) => Representation

interface Options {
  tag?: string
  open?: boolean
  specialize?: boolean
}

/** `make` and `from`: the two ways into a family. */
function entrances(core: FamilyCore) {
  const { name, form } = core
  // Quicker than a Map when the key is a literal in the caller's source.
  const makers: Record<string, Maker | undefined> = Object.create(null)
  const converters: Maker[] = []
  // A schema's output need not pass the schema again, so `from` must know the data that came out of one.
  const validated = new WeakSet<object>()

  function remember(value: unknown): unknown {
    validated.add(dataOf(core, value) as object)
    return value
  }

  function makerFor(kind: KindInfo, sample: Fields): Maker {
    if (!hasSchema(kind)) return form.maker(kind, sample)
    let build: Maker
    return (input) => {
      const fields = validate(core, kind, input)
      return remember((build ??= form.maker(kind, fields))(fields))
    }
  }

  function firstMake(kindName: unknown, sample: Fields): Maker {
    const kind = lookUp(core, kindName, `${name}.make`)
    if (kind.isTrait) fail('UNKNOWN_KIND', `${name}.make: ${show(kindName)} is a trait, which cannot be made.`)
    const maker = makerFor(kind, sample)
    return (makers[kind.name] = maker)
  }

  function converterFor(kind: KindInfo): Maker {
    const checks = hasSchema(kind)
    let copy: Maker
    return (data) => {
      const fields = checks && !validated.has(data) ? validate(core, kind, data) : data
      const shared = holds(data, fields) && (form.kindOf(data) ? data : form.share?.(data, kind))
      const value = shared || (copy ??= form.maker(kind, fields))(fields)
      return checks && !shared ? remember(value) : value
    }
  }

  return {
    make(kindName: unknown, fields: Fields = {}) {
      if (!isObject(fields)) fail('INVALID_FIELDS', `${name}.make: the fields must be an object, not ${show(fields)}.`)
      return ((typeof kindName === 'string' && makers[kindName]) || firstMake(kindName, fields))(fields)
    },
    from(data: Fields) {
      const kind = taggedKind(core, data)
      if (kind && !(kind.native && form.kindOf(data))) return (converters[kind.index] ??= converterFor(kind))(data)
      return form.kindOf(data) ? data : refuseValue(core, data, `${name}.from`)
    },
  }
}

function createFamily(represent: Represent, specializes: boolean, name: string, kinds: unknown, options: Options = {}) {
  const { tag: tagField = 'kind', open, specialize = specializes } = options
  if (typeof name !== 'string') reject("A family's name", 'a string', name)
  if (typeof tagField !== 'string') reject(`The tag option of ${name}`, 'a string', tagField)
  const hierarchy: Hierarchy = { name, tagField, specialize, kinds: [], named: new Map(), tagged: new Map() }
  const form = represent(hierarchy)
  const core: FamilyCore = Object.assign(hierarchy, { form })
  const { make, from } = entrances(core)
  let names: readonly string[]

  function grow(declarations: unknown): void {
    const planned = planKinds(core, declarations)
    form.admit?.(planned)
    addKinds(core, planned)
    names = Object.freeze(core.kinds.map((kind) => kind.name))
  }

  const kindOf = (value: unknown, member: string) => form.kindOf(value) ?? refuseValue(core, value, `${name}.${member}`)
  const is = (value: unknown, key: unknown, member: string) =>
    isUnder(kindOf(value, member), core.named.get(key) ?? lookUp(core, key, `${name}.${member}`))

  const family = {
    [CORE]: () => core,
    name,
    get kinds() {
      return names
    },
    make,
    from,
    data(value: unknown) {
      kindOf(value, 'data')
      return dataOf(core, value)
    },
    toPlain(value: unknown) {
      const kind = kindOf(value, 'toPlain')
      return fillRecord({}, core, kind, form.fields?.(value, kind) ?? (dataOf(core, value) as Fields))
    },
    reviver: (_key: string, parsed: Fields) => (taggedKind(core, parsed) ? from(parsed) : parsed),
    kindOf: (value: unknown) => kindOf(value, 'kindOf').name,
    has(x: unknown) {
      try {
        return !!form.kindOf(x)
      } catch {
        return false // a revoked proxy, or a getter that throws
      }
    },
    is: (value: unknown, key: unknown) => is(value, key, 'is'),
    as: (value: unknown, key: string) =>
      is(value, key, 'as')
        ? dataOf(core, value)
        : fail('WRONG_KIND', `${name}.as: expected ${key}, found ${kindOf(value, 'as').name}.`),
    extend(declarations: unknown) {
      if (!open) fail('CLOSED_FAMILY', `${name} is closed. Declare it with { open: true } to extend it.`)
      grow(declarations)
      return family
    },
  }
  grow(kinds)
  return family
}

/** A strategy's `family`, from its representation and whether it specialises by default. */
export function familyFactory<In extends Style>(represent: Represent, specializes: boolean): DeclareFamily<In> {
  return ((name: string, kinds: unknown, options?: Options) =>
    createFamily(represent, specializes, name, kinds, options)) as unknown as DeclareFamily<In>
}
