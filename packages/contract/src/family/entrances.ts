import { fail, isObject, show } from '../errors.ts'
import { generate } from '../generate.ts'
import { dataOf, refuseValue, taggedKind, type FamilyCore } from './core.ts'
import { lookUp, type KindInfo } from './hierarchy.ts'
import type { Fields, Maker } from './records.ts'
import { hasSchema, holds, validate } from './validate.ts'

type Make = (name: unknown, fields: Fields) => unknown

/** V8 inlines a switch of about this many cases, and no more than two of them into one caller. */
const NAMES_PER_SWITCH = 16
const MAX_SWITCHED = 32

/**
 * Puts switches on the name in front of `slow`. Most callers write the name as a literal, so once a switch is inlined
 * it folds away, and the caller goes straight to its kind's maker.
 */
function switchOnName(core: FamilyCore, makers: readonly Maker[], slow: Make, first = 0): Make {
  const kinds = core.kinds.slice(first, first + NAMES_PER_SWITCH)
  const switched =
    kinds.length > 0 &&
    core.kinds.length <= MAX_SWITCHED &&
    generate<Make>(core, (ref) => {
      const table = ref(makers)
      const cases = kinds.map(({ name, index }) => `case ${ref(name)}:if(m=${table}[${index}])return m(f);break;`)
      const rest = ref(switchOnName(core, makers, slow, first + NAMES_PER_SWITCH))
      return `(n,f={})=>{let m;if(typeof f==='object'&&f!==null)switch(n){${cases.join('')}}return ${rest}(n,f)}`
    })
  return switched || slow
}

/** `make` and `from`: the two ways into a family. */
export function entrances(core: FamilyCore) {
  const { name, form } = core
  const makers: Maker[] = []
  // Quicker than a Map, which compares strings by their contents.
  const makersByName: Record<string, Maker | undefined> = Object.create(null)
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

  function make(kindName: unknown, fields: Fields = {}): unknown {
    const maker = typeof kindName === 'string' ? makersByName[kindName] : undefined
    return maker !== undefined && isObject(fields) ? maker(fields) : firstMake(kindName, fields)
  }

  function firstMake(kindName: unknown, fields: Fields): unknown {
    const kind = lookUp(core, kindName, `${name}.make`)
    if (kind.isTrait) fail('UNKNOWN_KIND', `${name}.make: ${show(kindName)} is a trait, which cannot be made.`)
    if (!isObject(fields)) fail('INVALID_FIELDS', `${name}.make: the fields must be an object, not ${show(fields)}.`)
    return (makersByName[kind.name] = makers[kind.index] = makerFor(kind, fields))(fields)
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
    make: switchOnName(core, makers, make),
    from(data: Fields) {
      const kind = taggedKind(core, data)
      if (kind && !(kind.native && form.kindOf(data))) return (converters[kind.index] ??= converterFor(kind))(data)
      return form.kindOf(data) ? data : refuseValue(core, data, `${name}.from`)
    },
  }
}
