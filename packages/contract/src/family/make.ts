import { fail, isObject, show } from '../errors.ts'
import { generate } from '../generate.ts'
import type { FamilyCore } from './core.ts'
import { lookUp, type KindInfo } from './hierarchy.ts'
import type { Fields, Maker } from './records.ts'

/** A family's `make`, as the runtime sees it. */
export type Make = (name: unknown, fields?: Fields) => unknown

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

/** A `make` that asks `makerFor` once for each kind, with the first fields that it is given. */
export function createMake(core: FamilyCore, makerFor: (kind: KindInfo, sample: Fields) => Maker): Make {
  const where = `${core.name}.make`
  const makers: Maker[] = []
  // Quicker than a Map, which compares strings by their contents.
  const makersByName: Record<string, Maker | undefined> = Object.create(null)

  function make(name: unknown, fields: Fields = {}): unknown {
    const maker = typeof name === 'string' || typeof name === 'number' ? makersByName[name] : undefined
    return maker !== undefined && isObject(fields) ? maker(fields) : firstMake(name, fields)
  }

  function firstMake(name: unknown, fields: Fields): unknown {
    const kind = lookUp(core, name, where)
    if (kind.isTrait) fail('UNKNOWN_KIND', `${where}: ${show(name)} is a trait, which cannot be made.`)
    if (!isObject(fields)) fail('INVALID_FIELDS', `${where}: the fields must be an object, not ${show(fields)}.`)
    return (makersByName[kind.name] = makers[kind.index] = makerFor(kind, fields))(fields)
  }

  return switchOnName(core, makers, make)
}
